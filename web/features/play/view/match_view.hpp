// One challenge on screen: its board, and beside it the task, the verdict and the rivals.
#pragma once

#include <optional>

#include "features/play/state/match.hpp"
#include "features/play/view/load_board.hpp"
#include "features/play/view/route_board.hpp"

namespace hazroute::web {

class MatchView {
 public:
  explicit MatchView(std::shared_ptr<Match> match) : match_(std::move(match)) {}

  [[nodiscard]] const std::shared_ptr<Match>& match() const { return match_; }

  void draw_board(Ui& ui, Area area);
  // Any plan for its challenge, only to be looked at.
  void draw_plan(Ui& ui, Area area, const Plan& plan);
  // At ImGui's cursor. The standing is the task, the verdict, the rivals and the rules.
  void draw_standing(const Ui& ui);
  void draw_verdict(const Ui& ui);
  void draw_rules(const Ui& ui);

 private:
  void draw_rivals(const Ui& ui);
  [[nodiscard]] BoardView shown();

  std::shared_ptr<Match> match_;
  std::optional<std::size_t> rival_;  // Whose plan is on the board.
  LoadBoard load_board_;
  RouteBoard route_board_;
};

}  // namespace hazroute::web
