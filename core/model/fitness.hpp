// How plans are ranked.
#pragma once

#include <compare>
#include <cstdint>

#include "model/units.hpp"

namespace hazroute {

// Lower is better: first the sites left over, then the vehicles over the fleet limit, then the cost.
struct Fitness {
  std::int32_t excess_vehicles = 0;
  Cost cost{};
  std::int32_t left_over = 0;  // See sites_left_over in model/fleet.hpp.

  bool operator==(const Fitness&) const = default;
  friend std::strong_ordering operator<=>(const Fitness& a, const Fitness& b) {
    if (a.left_over != b.left_over) return a.left_over <=> b.left_over;
    if (a.excess_vehicles != b.excess_vehicles) return a.excess_vehicles <=> b.excess_vehicles;
    return a.cost <=> b.cost;
  }
};

}  // namespace hazroute
