#include "features/lessons/state/lesson_draft.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "features/lessons/state/lesson_file.hpp"
#include "features/lessons/state/scene_json.hpp"
#include "model/error.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr const char* first_title = "My lesson";

std::string short_enough(std::string_view text) {
  if (text.size() > longest_text) {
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

}  // namespace

void LessonDraft::add(Link screen, bool pinned, Scene scene, const std::string& caption) {
  if (count_of(steps_) == most_steps) {
    throw InputError("", "A lesson has at most " + std::to_string(most_steps) + " steps",
                     "Save this one as a file, and start another.");
  }
  Step step{.text = short_enough(caption), .scene = std::move(scene)};
  // Without what differs from moment to moment, the moments of one run share one example.
  screen.sections.erase("view");
  if (!pinned && screen.run) screen.shown.reset();
  const std::string link = "#" + link_fragment(screen);
  const auto same = std::find_if(examples_.begin(), examples_.end(),
                                 [&link](const Example& one) { return one.link == link; });
  step.scene.example = static_cast<std::int32_t>(same - examples_.begin());
  if (same == examples_.end()) examples_.push_back(example_of_link(unused_name(examples_), link));
  steps_.push_back(std::move(step));
  store();
}

void LessonDraft::set_title(const std::string& title) {
  title_ = trimmed(title).empty() ? first_title : short_enough(title);
  store();
}

void LessonDraft::set_caption(std::int32_t step, const std::string& caption) {
  if (step >= count_of(steps_)) return;
  steps_[step].text = short_enough(caption);
  store();
}

void LessonDraft::swap_with_next(std::int32_t step) {
  if (step < 0 || step + 1 >= count_of(steps_)) return;
  std::swap(steps_[step], steps_[step + 1]);
  store();
}

void LessonDraft::remove(std::int32_t step) {
  if (step >= count_of(steps_)) return;
  removed_ = {step, steps_[step]};
  steps_.erase(steps_.begin() + step);
  store();
}

void LessonDraft::restore() {
  if (!removed_ || count_of(steps_) == most_steps) return;
  steps_.insert(steps_.begin() + std::min(removed_->first, count_of(steps_)), removed_->second);
  removed_.reset();
  store();
}

std::string LessonDraft::file() const {
  std::set<std::int32_t> used;
  std::vector<std::string> steps;
  for (const Step& step : steps_) {
    used.insert(step.scene.example);
    JsonObject object;
    object.add("text", json_string(step.text)).add("scene", scene_json(step.scene, examples_));
    steps.push_back(object.on_one_line());
  }
  JsonObject examples;
  for (const std::int32_t at : used) {
    examples.add(examples_[at].name, JsonObject().add("link", json_string(examples_[at].link)).on_one_line());
  }
  JsonObject root;
  root.add("format", json_string("hazroute-lesson")).add("version", "1").add("title", json_string(title_));
  return root.add("steps", json_lines(steps)).add("examples", examples.on_one_line()).as_file();
}

SharedLesson LessonDraft::lesson() const { return std::make_shared<Lesson>(read_lesson(file())); }

void LessonDraft::load() {
  Lesson lesson{.title = first_title};
  unreadable_ = false;
  try {
    if (const std::optional<std::string> text = browser_.load(key)) lesson = read_lesson(*text);
  } catch (const InputError&) {
    unreadable_ = true;
  }
  title_ = std::move(lesson.title);
  examples_ = std::move(lesson.examples);
  steps_ = std::move(lesson.steps);
  removed_.reset();
}

void LessonDraft::store() {
  if (steps_.empty() && !unreadable_) browser_.erase(key);
  stored_ = steps_.empty() || (!unreadable_ && browser_.store(key, file()));
}

}  // namespace hazroute::web::lessons
