// The four panes in their cards: side by side, one maximised, or as tabs on a narrow screen.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "state/player.hpp"
#include "views/diversity_pane.hpp"
#include "views/generations_pane.hpp"
#include "views/packing_pane.hpp"
#include "views/routes_pane.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

class PaneGrid {
 public:
  PaneGrid(Player& player, Shell& shell);

  void draw(Ui& ui, Area area);
  void draw_pane(Ui& ui, Pane& pane, Area area, bool can_maximise);

  [[nodiscard]] Pane* pane(std::string_view name);
  [[nodiscard]] const std::string& maximised() const { return maximised_; }
  void maximise(std::string_view name) { maximised_ = pane(name) != nullptr ? name : ""; }

 private:
  std::vector<Pane*> shown_panes();
  void draw_tabs(Ui& ui, Area area, const std::vector<Pane*>& panes);
  void draw_actions(const Ui& ui, const Pane& pane, Area& header, bool can_maximise);

  Shell& shell_;
  RoutesPane routes_;
  PackingPane packing_;
  GenerationsPane generations_;
  DiversityPane diversity_;
  std::array<Pane*, 4> all_{&routes_, &packing_, &generations_, &diversity_};
  std::string maximised_;
};

}  // namespace hazroute::web
