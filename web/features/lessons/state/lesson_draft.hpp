// The lesson that a teacher builds in the page: moments with captions. The browser keeps it.
#pragma once

#include <string>
#include <vector>

#include "features/lessons/state/lesson.hpp"
#include "host/browser.hpp"
#include "io/link/link.hpp"

namespace hazroute::web::lessons {

// Each change is stored at once. One that throws InputError changes nothing.
class LessonDraft {
 public:
  static constexpr std::string_view key = "lessons.draft";

  explicit LessonDraft(Browser& browser) : browser_(browser) { load(); }

  [[nodiscard]] const std::string& title() const { return title_; }
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  [[nodiscard]] const Subject& subject_of(std::int32_t step) const {
    return examples_[steps_[step].scene.example].subject;
  }
  // False if the browser would not keep the last change.
  [[nodiscard]] bool stored() const { return stored_; }

  // `screen` is a link to the screen. Its plan on screen is kept only if it is `pinned`: no moment of the
  // run.
  void add(Link screen, bool pinned, Scene scene, const std::string& caption);
  void set_title(const std::string& title);
  void set_caption(std::int32_t step, const std::string& caption);
  void swap_with_next(std::int32_t step);
  void remove(std::int32_t step);
  // Puts back the step that was removed last.
  [[nodiscard]] bool can_restore() const { return removed_.has_value(); }
  void restore();

  // Both need a step.
  [[nodiscard]] std::string file() const;
  [[nodiscard]] SharedLesson lesson() const;

  // Again when another tab has changed it.
  void load();

 private:
  void store();

  Browser& browser_;
  std::string title_;
  std::vector<Example> examples_;  // Some may be of removed steps.
  std::vector<Step> steps_;
  std::optional<std::pair<std::int32_t, Step>> removed_;
  bool stored_ = true;
  bool unreadable_ = false;  // What is stored may be a later version's, and is left as it is.
};

}  // namespace hazroute::web::lessons
