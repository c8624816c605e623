#include "features/assignments/state/draft.hpp"

#include <algorithm>
#include <set>
#include <sstream>
#include <utility>

#include "features/lessons/state/lesson_file.hpp"
#include "features/lessons/state/scene_json.hpp"
#include "model/error.hpp"
#include "state/typed_number.hpp"
#include "text/strings.hpp"

namespace hazroute::web::assignments {
namespace {

using lessons::Example;
using lessons::Lesson;
using lessons::Step;

constexpr const char* first_title = "My assignment";

std::string short_enough(std::string_view text) {
  if (text.size() > lessons::longest_text) {
    throw InputError("", "This text is too long for one step", "Spread it over several moments.");
  }
  return std::string(trimmed(text));
}

std::string unused_name(const std::vector<Example>& examples) {
  for (std::int32_t number = 1;; ++number) {
    std::string name = "run " + std::to_string(number);
    if (std::none_of(examples.begin(), examples.end(), [&name](auto& one) { return one.name == name; }))
      return name;
  }
}

// Adds it if it is new. Without what differs from moment to moment, the moments of one run share one example.
std::int32_t example_of(ScreenMoment moment, std::vector<Example>& examples) {
  moment.link.sections.erase("view");
  if (!moment.pinned && moment.link.run) moment.link.shown.reset();
  const std::string link = "#" + link_fragment(moment.link);
  const auto same = std::find_if(examples.begin(), examples.end(),
                                 [&link](const Example& one) { return one.link == link; });
  if (same != examples.end()) return static_cast<std::int32_t>(same - examples.begin());
  examples.push_back(lessons::example_of_link(unused_name(examples), link));
  examples.back().json = JsonObject().add("link", json_string(link)).on_one_line();
  return count_of(examples) - 1;
}

}  // namespace

std::string assignment_file(const Lesson& assignment) {
  std::set<std::int32_t> used;
  std::vector<std::string> steps;
  for (const Step& step : assignment.steps) {
    JsonObject object;
    if (!step.title.empty()) object.add("title", json_string(step.title));
    object.add("text", json_string(step.text));
    if (step.question) object.add("question", lessons::question_json(*step.question));
    if (!step.on_sheet) {
      used.insert(step.scene.example);
      object.add("scene", lessons::scene_json(step.scene, assignment.examples));
    }
    steps.push_back(object.on_one_line());
  }
  JsonObject examples;
  for (const std::int32_t at : used) examples.add(assignment.examples[at].name, assignment.examples[at].json);
  JsonObject root;
  root.add("format", json_string("hazroute-lesson"))
      .add("version", "1")
      .add("title", json_string(assignment.title));
  if (!assignment.summary.empty()) root.add("summary", json_string(assignment.summary));
  root.add("steps", json_lines(steps));
  if (!used.empty()) root.add("examples", examples.on_one_line());
  return root.as_file();
}

bool fits_a_draft(const Lesson& lesson) {
  return std::all_of(lesson.steps.begin(), lesson.steps.end(), [](const Step& step) {
    return !step.task && step.claims.empty() && step.points_at.empty();
  });
}

std::string Draft::step_name(std::int32_t step) const {
  const Step& chosen = steps()[step];
  const std::string place = chosen.on_sheet ? "" : content_.examples[chosen.scene.example].subject.title;
  if (!chosen.question) return place;
  return std::string(chosen.question->type().label) + (place.empty() ? "" : " · " + place);
}

void Draft::add(std::optional<ScreenMoment> moment, std::optional<lessons::Question> question) {
  if (count_of(steps()) == lessons::most_steps) {
    throw InputError("", "An assignment has at most " + std::to_string(lessons::most_steps) + " steps",
                     "Save this one as a file, and start another.");
  }
  Step step{.question = std::move(question), .on_sheet = !moment};
  if (moment) {
    step.scene = moment->scene;
    step.scene.example = example_of(std::move(*moment), content_.examples);
  }
  content_.steps.push_back(std::move(step));
  store();
}

void Draft::set_title(const std::string& title) {
  content_.title = trimmed(title).empty() ? first_title : short_enough(title);
  store();
}

void Draft::set_words(std::int32_t step, const std::string& words) {
  if (step >= count_of(steps())) return;
  content_.steps[step].text = short_enough(words);
  store();
}

lessons::Question* Draft::question_at(std::int32_t step) {
  if (step >= count_of(steps())) return nullptr;
  std::optional<lessons::Question>& question = content_.steps[step].question;
  return question ? &*question : nullptr;
}

void Draft::set_size(std::int32_t step, const std::string& typed) {
  lessons::Question* question = question_at(step);
  if (question == nullptr) return;
  const lessons::QuestionType& type = question->type();
  question->size =
      static_cast<std::int32_t>(typed_whole(type.size_of, typed, type.least_size, type.most_size));
  store();
}

void Draft::set_choices(std::int32_t step, const std::string& typed) {
  lessons::Question* question = question_at(step);
  if (question == nullptr) return;
  std::vector<std::string> choices;
  std::istringstream text(short_enough(typed));
  for (std::string choice; std::getline(text, choice, ';');) {
    if (!trimmed(choice).empty()) choices.emplace_back(trimmed(choice));
  }
  if (choices.size() < 2 || count_of(choices) > lessons::most_choices) {
    throw InputError("Choices", "a question has 2 to " + std::to_string(lessons::most_choices) + " of them",
                     "Write them with semicolons between, as in Yes; No.");
  }
  // The right one stays the same choice, wherever that now stands.
  const auto right = std::find(choices.begin(), choices.end(), question->choices[question->right]);
  question->right = right != choices.end() ? static_cast<std::int32_t>(right - choices.begin())
                                           : std::min(question->right, count_of(choices) - 1);
  question->choices = std::move(choices);
  store();
}

void Draft::set_right_choice(std::int32_t step, const std::string& typed) {
  lessons::Question* question = question_at(step);
  if (question == nullptr) return;
  question->right =
      static_cast<std::int32_t>(typed_whole("Right choice", typed, 1, count_of(question->choices))) - 1;
  store();
}

void Draft::swap_with_next(std::int32_t step) {
  if (step < 0 || step + 1 >= count_of(steps())) return;
  std::swap(content_.steps[step], content_.steps[step + 1]);
  store();
}

void Draft::remove(std::int32_t step) {
  if (step >= count_of(steps())) return;
  Lesson before = content_;
  content_.steps.erase(content_.steps.begin() + step);
  store(std::move(before));
}

void Draft::start_from(const lessons::SharedLesson& assignment) {
  Lesson before = std::exchange(content_, assignment ? *assignment : Lesson{.title = first_title});
  store(before.steps.empty() ? std::nullopt : std::optional(std::move(before)));
}

void Draft::restore() {
  if (!before_) return;
  content_ = std::move(*before_);
  store();
}

lessons::SharedLesson Draft::assignment() const {
  return std::make_shared<Lesson>(lessons::read_lesson(file()));
}

void Draft::load() {
  content_ = {.title = first_title};
  before_.reset();
  unreadable_ = false;
  try {
    if (const std::optional<std::string> text = browser_.load(key)) content_ = lessons::read_lesson(*text);
  } catch (const InputError&) {
    unreadable_ = true;
  }
}

void Draft::store(std::optional<Lesson> before) {
  before_ = std::move(before);
  if (steps().empty() && !unreadable_) browser_.erase(key);
  stored_ = steps().empty() || (!unreadable_ && browser_.store(key, file()));
}

}  // namespace hazroute::web::assignments
