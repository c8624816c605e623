// Two pictures of the population at one moment. In both, a click puts a member's plan on the map.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "state/player.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// The newcomer in the middle, each member at its distance from it, and Δ as a ring: only a member within the
// ring can reject a child. Members go clockwise from the cheapest. `verdict` is the newcomer's tooltip.
void draw_ring(const Ui& ui, Area area, Stage& stage, const Moment& moment, const std::string& verdict);

// Each member by its cost and its mean distance to the others.
class PopulationPlot {
 public:
  void draw(const Ui& ui, Area area, Stage& stage, const Moment& moment);

 private:
  void measure(const std::shared_ptr<const Members>& members);

  // Measuring takes time quadratic in the members, so it is kept for as long as they stay.
  std::shared_ptr<const Members> measured_;
  std::vector<double> mean_pairs_;
};

}  // namespace hazroute::web
