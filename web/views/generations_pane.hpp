// Generations: the best, mean and worst cost of the population as the run goes, and each member's descent.
#pragma once

#include "state/player.hpp"
#include "views/pane.hpp"

namespace hazroute::web {

class GenerationsPane : public Pane {
 public:
  explicit GenerationsPane(Player& player) : player_(player) {}

  [[nodiscard]] std::string_view name() const override { return "Generations"; }
  void draw_header(Ui& ui, Area area) override;
  void draw_body(Ui& ui, Area area) override;

 private:
  void draw_history(Ui& ui, Area area);

  Player& player_;
  bool close_up_ = true;  // The random first members would otherwise flatten all that follows.
  Eased low_;
  Eased high_;
  std::int32_t subject_revision_ = -1;
};

}  // namespace hazroute::web
