// What stands beside an assignment's card: a question's figure, a game's board, or all the answers.
#pragma once

#include <array>
#include <optional>

#include "features/assignments/state/homework.hpp"
#include "features/play/view/match_view.hpp"

namespace hazroute::web::assignments {

class SheetView {
 public:
  SheetView(Homework& homework, SolverPlans& solver) : homework_(homework), solver_(solver) {}

  void draw(Ui& ui, Area area, std::int32_t step);
  // Of that step's game, which must have one.
  MatchView& match_view(std::int32_t step);

 private:
  void draw_game(Ui& ui, Area area, std::int32_t step);
  void draw_figure(Ui& ui, const QuestionVariant& variant);
  void draw_answers(const Ui& ui);

  Homework& homework_;
  SolverPlans& solver_;
  std::vector<MatchView> match_views_;  // For the student's plan, and for the solver's.
  MapWidget map_;
};

}  // namespace hazroute::web::assignments
