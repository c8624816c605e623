// What the lesson's card and screen ask of features/assignments while an assignment is open.
#pragma once

#include <vector>

#include "features/lessons/state/lesson.hpp"
#include "views/ui.hpp"

namespace hazroute::web::lessons {

class Worksheet {
 public:
  Worksheet() = default;
  Worksheet(const Worksheet&) = delete;
  Worksheet& operator=(const Worksheet&) = delete;
  virtual ~Worksheet() = default;

  // In the card, at ImGui's cursor: the step's question with its answer; and after the last step, handing in.
  virtual void draw_question(Ui& ui, std::int32_t step) = 0;
  virtual void draw_hand_in(Ui& ui) = 0;
  // In place of the panes: the figure or the board of the step's question, or else all the answers.
  virtual void draw_sheet(Ui& ui, Area area, std::int32_t step) = 0;
  [[nodiscard]] virtual bool answered(std::int32_t step) = 0;
  // For the catalogue.
  [[nodiscard]] virtual std::vector<SharedLesson> assignments() = 0;
};

}  // namespace hazroute::web::lessons
