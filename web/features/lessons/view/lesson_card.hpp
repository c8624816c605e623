// The open lesson, docked beside the views, or under them on a narrow screen, where it can be folded away.
#pragma once

#include <utility>

#include "features/lessons/view/step_view.hpp"
#include "features/lessons/view/worksheet.hpp"

namespace hazroute::web::lessons {

class LessonCard {
 public:
  LessonCard(Course& course, Shell& shell) : course_(course), shell_(shell), step_view_(course, shell) {}

  // Takes its ground from `room`. A lesson must be open.
  void draw(Ui& ui, Area& room, Worksheet& worksheet);

  [[nodiscard]] bool folded() const { return folded_; }

 private:
  void follow_course();
  void draw_header(const Ui& ui, Area row);
  void draw_unfolded(Ui& ui, Area area, Worksheet& worksheet);
  void draw_steps(const Ui& ui, Area strip, Worksheet& worksheet);
  void draw_turns(const Ui& ui, Area& row);
  void draw_body(Ui& ui, Area area, Worksheet& worksheet);
  void draw_summing_up(const Ui& ui);
  [[nodiscard]] std::string place_words() const;

  Course& course_;
  Shell& shell_;
  StepView step_view_;
  std::pair<const Lesson*, std::int32_t> drawn_{};
  bool to_top_ = false;
  bool folded_ = false;
  bool was_done_ = false;
  bool just_done_ = false;
  bool more_below_ = false;
  float body_height_ = 0;
};

}  // namespace hazroute::web::lessons
