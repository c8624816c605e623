#include "features/lessons/state/lesson_file.hpp"

#include "features/lessons/state/scene_json.hpp"
#include "io/encoding.hpp"
#include "model/error.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr std::string_view format = "hazroute-lesson";
constexpr std::int32_t most_claims = 50;

std::string words(const Json& json) {
  std::string text = json.string();
  if (text.size() > longest_text) {
    json.refuse("This text is longer than " + std::to_string(longest_text) + " bytes",
                "Spread it over several steps.");
  }
  return text;
}

std::string optional_words(const Json& object, std::string_view key) {
  const std::optional<Json> found = object.find(key);
  return found ? words(*found) : "";
}

Formula formula(const Json& json, Formula (*parse)(std::string_view)) {
  const std::string text = json.kind() == JsonKind::number ? json.compact() : words(json);
  try {
    return parse(text);
  } catch (const InputError& error) {
    json.refuse(error.cause(), error.remedy());
  }
}

std::vector<Choice> read_choices(const Json& json) {
  std::vector<Choice> choices;
  for (const Json& one : json.elements(most_choices)) {
    one.allow_only({"text", "right_if", "why_not"});
    choices.push_back({words(one.at("text")), formula(one.at("right_if"), Formula::condition),
                       optional_words(one, "why_not")});
  }
  if (choices.size() < 2) json.refuse("There are fewer than two choices", "Add another.");
  return choices;
}

Task read_task(const Json& json, const Scene& scene, std::span<const Example> examples) {
  Task task;
  if (json.find("do")) {
    json.allow_only({"do", "until", "after", "hint", "explanation"});
    task = {TaskKind::act, words(json.at("do")), {}, formula(json.at("until"), Formula::condition)};
  } else if (json.find("choices")) {
    json.allow_only({"ask", "choices", "after", "hint", "explanation"});
    task = {TaskKind::choose, words(json.at("ask")), read_choices(json.at("choices"))};
  } else {
    json.allow_only({"ask", "choices", "number", "within", "do", "after", "hint", "explanation"});
    task = {TaskKind::number, words(json.at("ask")), {}, formula(json.at("number"), Formula::sum)};
    if (const auto within = json.find("within")) {
      task.within = within->number();
      if (task.within < 0) within->refuse("This is negative", "Give 0 or more.");
    }
  }
  task.hint = optional_words(json, "hint");
  task.explanation = optional_words(json, "explanation");
  if (const auto after = json.find("after")) task.after = read_scene(*after, examples, &scene);
  return task;
}

// What lies behind a question's sheet. It is not the question's own instance, so solving it gives nothing
// away.
Example stand_in(const std::string& title) {
  const Subject sample = subject_of(sample_named("five-customers"));
  return {.subject = {.instance = sample.instance, .title = title, .units = sample.units}};
}

// The stand-in will come after `examples`.
Step read_step(const Json& json, std::span<const Example> examples) {
  json.allow_only({"title", "text", "scene", "points_at", "task", "claims", "question"});
  Step step{optional_words(json, "title"), optional_words(json, "text")};
  if (const auto question = json.find("question")) {
    json.allow_only({"title", "text", "scene", "points_at", "claims", "question"});
    step.question = read_question(*question);
    step.on_sheet = !json.find("scene");
    if (!step.on_sheet && step.question->kind != QuestionKind::choice &&
        step.question->kind != QuestionKind::text)
      json.at("scene").refuse("This kind of question brings its own figure",
                              "Show the scene in a step before it.");
  }
  if (!step.on_sheet && examples.empty())
    json.refuse("There is no example for its scene", "Add one to \"examples\".");
  step.scene = step.on_sheet ? Scene{.example = count_of(examples)} : read_scene(json.at("scene"), examples);
  if (const auto labels = json.find("points_at")) {
    step.points_at = labels->kind() == JsonKind::string ? std::vector{labels->string()} : labels->strings();
  }
  if (const auto task = json.find("task")) step.task = read_task(*task, step.scene, examples);
  if (const auto claims = json.find("claims")) {
    for (const Json& claim : claims->elements(most_claims))
      step.claims.push_back(formula(claim, Formula::condition));
  }
  return step;
}

// FNV-1a.
std::string fingerprint(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return std::to_string(hash);
}

}  // namespace

bool is_lesson_file(std::string_view bytes) {
  try {
    return peek_json_string(decode_text(bytes), "format") == format;
  } catch (const InputError&) {
    return false;  // It is no text.
  }
}

Lesson read_lesson(std::string_view bytes) {
  const JsonDocument document = parse_json(decode_text(bytes));
  const Json root(document);
  root.expect_format(format, 1);
  root.allow_only({"format", "version", "title", "summary", "examples", "steps"});
  Lesson lesson{
      .title = words(root.at("title")), .summary = optional_words(root, "summary"), .source = root.compact()};
  lesson.id = fingerprint(lesson.source);
  if (trimmed(lesson.title).empty()) root.at("title").refuse("The title is empty", "Give the lesson one.");
  if (const std::optional<Json> examples = root.find("examples")) {
    const std::vector<std::string_view> names = examples->keys();
    if (count_of(names) > most_steps) {
      examples->refuse("There are " + std::to_string(names.size()) + " examples",
                       "Give at most " + std::to_string(most_steps) + ".");
    }
    for (const std::string_view name : names) {
      lesson.examples.push_back(read_example(std::string(name), examples->at(name)));
      lesson.examples.back().json = examples->at(name).compact();
    }
  }
  for (const Json& step : root.at("steps").elements(most_steps))
    lesson.steps.push_back(read_step(step, lesson.examples));
  if (lesson.steps.empty()) root.at("steps").refuse("There are no steps", "Add at least one.");
  if (lesson.is_assignment()) lesson.examples.push_back(stand_in(lesson.title));
  return lesson;
}

}  // namespace hazroute::web::lessons
