#include "features/lessons/state/question.hpp"

#include <limits>

#include "features/play/state/challenge.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

QuestionKind kind_named(const Json& json) {
  std::vector<std::string> keys;
  for (const QuestionType& type : question_types) {
    if (type.key == json.string()) return static_cast<QuestionKind>(keys.size());
    keys.emplace_back(type.key);
  }
  json.refuse("There is no kind of question " + in_quotes(json.string()),
              "Use one of " + joined(keys, ", ") + ".");
}

std::string challenge_text(const Json& json) {
  const std::string text = json.string();
  try {
    if (challenge_in(read_link(text))) return text;
  } catch (const InputError& error) {
    json.refuse(error.cause(), error.remedy());
  }
  json.refuse("This link holds no game", "Take the link that Share gives under By hand.");
}

}  // namespace

Question read_question(const Json& json) {
  Question question{kind_named(json.at("kind"))};
  const QuestionType& type = question.type();
  if (question.varies()) {
    json.allow_only({"kind", "size", "seed"});
    const std::optional<Json> size = json.find("size");
    question.size =
        size ? static_cast<std::int32_t>(size->whole(type.least_size, type.most_size)) : type.usual_size;
    if (const auto seed = json.find("seed"))
      question.seed = static_cast<std::uint32_t>(seed->whole(0, std::numeric_limits<std::uint32_t>::max()));
  } else if (question.kind == QuestionKind::choice) {
    json.allow_only({"kind", "choices", "right"});
    for (const Json& choice : json.at("choices").elements(most_choices))
      question.choices.push_back(choice.string());
    if (question.choices.size() < 2)
      json.at("choices").refuse("There are fewer than two choices", "Add another.");
    question.right = static_cast<std::int32_t>(json.at("right").whole(1, count_of(question.choices))) - 1;
  } else if (question.kind == QuestionKind::challenge) {
    json.allow_only({"kind", "link"});
    question.link = challenge_text(json.at("link"));
  } else {
    json.allow_only({"kind"});
  }
  return question;
}

std::string question_json(const Question& question) {
  JsonObject object;
  object.add("kind", json_string(question.type().key));
  if (question.varies())
    object.add("size", std::to_string(question.size)).add("seed", std::to_string(question.seed));
  if (question.kind == QuestionKind::choice)
    object.add("choices", json_strings(question.choices)).add("right", std::to_string(question.right + 1));
  if (question.kind == QuestionKind::challenge) object.add("link", json_string(question.link));
  return object.on_one_line();
}

}  // namespace hazroute::web::lessons
