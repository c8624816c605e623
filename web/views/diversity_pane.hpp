// Diversity: the population around its latest child, and Δ over time beside the measured distances.
#pragma once

#include "state/player.hpp"
#include "views/pane.hpp"
#include "views/population_views.hpp"

namespace hazroute::web {

class DiversityPane : public Pane {
 public:
  explicit DiversityPane(Player& player) : player_(player) {}

  [[nodiscard]] std::string_view name() const override { return "Diversity"; }
  void draw_header(Ui& ui, Area area) override;
  void draw_body(Ui& ui, Area area) override;

 private:
  void draw_history(Ui& ui, Area area);
  void draw_population(Ui& ui, Area area, const Moment& moment);

  Player& player_;
  PopulationPlot population_;
  bool roomy_ = false;    // Both pictures of the population fit.
  bool by_cost_ = false;  // Which of them is shown otherwise.
};

}  // namespace hazroute::web
