// The assignment that a teacher makes in the page: moments, questions and games. The browser keeps it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "features/lessons/state/lesson.hpp"
#include "host/browser.hpp"
#include "io/link/link.hpp"

namespace hazroute::web::assignments {

// Writes what a draft can hold: no tasks, claims or pointers.
std::string assignment_file(const lessons::Lesson& assignment);
// Whether that is all of it.
bool fits_a_draft(const lessons::Lesson& lesson);

// What is on screen. The link's plan on screen is kept only if it is `pinned`: no moment of the run.
struct ScreenMoment {
  Link link{};
  bool pinned = false;
  lessons::Scene scene{};
};

// Each change is stored at once. One that throws InputError changes nothing.
class Draft {
 public:
  static constexpr std::string_view key = "lessons.draft";

  explicit Draft(Browser& browser) : browser_(browser) { load(); }

  [[nodiscard]] const std::string& title() const { return content_.title; }
  [[nodiscard]] const std::vector<lessons::Step>& steps() const { return content_.steps; }
  // "Split the tour", or the title of a moment's instance.
  [[nodiscard]] std::string step_name(std::int32_t step) const;
  // False if the browser would not keep the last change.
  [[nodiscard]] bool stored() const { return stored_; }

  // A moment, a question on its own sheet, or a question about a moment.
  void add(std::optional<ScreenMoment> moment, std::optional<lessons::Question> question = {});
  void set_title(const std::string& title);
  void set_words(std::int32_t step, const std::string& words);
  // These three take what was typed. Choices have semicolons between them.
  void set_size(std::int32_t step, const std::string& typed);
  void set_choices(std::int32_t step, const std::string& typed);
  void set_right_choice(std::int32_t step, const std::string& typed);
  void swap_with_next(std::int32_t step);
  void remove(std::int32_t step);
  // In place of everything. Null for an empty one.
  void start_from(const lessons::SharedLesson& assignment);
  // Takes back `remove` or `start_from`, if that was the last change.
  [[nodiscard]] bool can_restore() const { return before_.has_value(); }
  void restore();

  // Both need a step.
  [[nodiscard]] std::string file() const { return assignment_file(content_); }
  [[nodiscard]] lessons::SharedLesson assignment() const;

  // Again when another tab has changed it.
  void load();

 private:
  lessons::Question* question_at(std::int32_t step);
  void store(std::optional<lessons::Lesson> before = {});

  Browser& browser_;
  lessons::Lesson content_;  // Some examples may be of removed steps.
  std::optional<lessons::Lesson> before_;
  bool stored_ = true;
  bool unreadable_ = false;  // What is stored may be a later version's, and is left as it is.
};

}  // namespace hazroute::web::assignments
