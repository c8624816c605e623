// The four panes in their cards: side by side, one maximised, or as tabs on a narrow screen.
#pragma once

#include <array>
#include <optional>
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
  // In a frame in which a screen takes their place.
  void hide() { drawn_.clear(); }

  [[nodiscard]] Charts charts(const std::string& caption);
  [[nodiscard]] RoutesPane& routes() { return routes_; }
  [[nodiscard]] const std::vector<DrawnPane>& drawn() const { return drawn_; }
  [[nodiscard]] std::optional<PaneId> maximised() const { return maximised_; }
  void maximise(std::optional<PaneId> pane) { maximised_ = pane; }

 private:
  Pane& pane(PaneId id) { return *all_[static_cast<std::size_t>(id)]; }
  std::vector<PaneId> shown_panes();
  void draw_tabs(Ui& ui, Area area, const std::vector<PaneId>& panes);
  void draw_pane(Ui& ui, PaneId id, Area area, bool can_maximise);
  void draw_actions(const Ui& ui, PaneId id, Area& header, bool can_maximise);

  Shell& shell_;
  RoutesPane routes_;
  PackingPane packing_;
  GenerationsPane generations_;
  DiversityPane diversity_;
  std::array<Pane*, 4> all_{&routes_, &packing_, &generations_, &diversity_};  // By PaneId.
  std::optional<PaneId> maximised_;
  std::vector<DrawnPane> drawn_;
};

}  // namespace hazroute::web
