// The words of a step, its task, and the verdict on the student's answer.
#pragma once

#include <string>

#include "features/lessons/state/course.hpp"
#include "features/lessons/view/prose.hpp"
#include "views/shell.hpp"

namespace hazroute::web::lessons {

class StepView {
 public:
  StepView(Course& course, Shell& shell) : course_(course), shell_(shell) {}

  // For another step.
  void clear();
  // At ImGui's cursor, in a window that scrolls. The course must be at a step.
  void draw(Ui& ui);

 private:
  void draw_choices(const Ui& ui, const Exercise& exercise);
  void draw_number(const Ui& ui);
  void draw_verdict(Ui& ui, const Exercise& exercise);
  void act(std::function<void(Exercise&)> action);

  Course& course_;
  Shell& shell_;
  Prose prose_;
  std::string typed_;
  std::string verdict_;  // As last drawn: a new one is scrolled into view.
};

}  // namespace hazroute::web::lessons
