#include "features/assignments/state/variant.hpp"

#include <numeric>

#include "features/assignments/state/variant_parts.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::web::assignments {
namespace {

std::uint32_t seed_of(std::string_view name) {
  std::uint64_t bits = 0;
  for (const char byte : name_key(name)) bits = scatter(bits + static_cast<unsigned char>(byte));
  return static_cast<std::uint32_t>(bits);
}

}  // namespace

QuestionVariant variant_of(const Question& question, std::string_view name) {
  Random random(seed_of(name), question.seed);
  switch (question.kind) {
    case QuestionKind::order_crossover:
      return order_crossover_variant(question.size, random);
    case QuestionKind::split:
      return split_variant(question.size, random);
    case QuestionKind::broken_pairs:
      return broken_pairs_variant(question.size, random);
    case QuestionKind::admission:
      return admission_variant(question.size, random);
    case QuestionKind::class_order:
      return class_order_variant(question.size, random);
    case QuestionKind::next_item:
      return next_item_variant(question.size, random);
    case QuestionKind::load:
      return load_variant(question.size, random);
    case QuestionKind::routes:
      return routes_variant(question.size, random);
    case QuestionKind::challenge:
      // Reading the question has made sure that its link holds a game.
      return game_variant(challenge_in(read_link(question.link)).value_or(Challenge()));
    case QuestionKind::choice:
      return {.form = AnswerForm::choice,
              .choices = question.choices,
              .right_answers = {std::to_string(question.right + 1)}};
    case QuestionKind::text:
      break;
  }
  return {};
}

QuestionVariant game_variant(const Challenge& challenge) {
  return {.form = AnswerForm::game, .prompt = task_words(challenge), .game = challenge};
}

Tour first_letters(std::int32_t count) {
  Tour letters(count);
  std::iota(letters.begin(), letters.end(), 0);
  return letters;
}

std::string letters_words(const Tour& letters) {
  std::vector<std::string> words;
  words.reserve(letters.size());
  for (const std::int32_t letter : letters) words.push_back(letter_of(letter));
  return joined(words, " ");
}

std::string routes_words(const std::vector<Tour>& routes) {
  std::vector<std::string> words;
  words.reserve(routes.size());
  for (const Tour& route : routes) words.push_back(letters_words(route));
  return joined(words, " | ");
}

}  // namespace hazroute::web::assignments
