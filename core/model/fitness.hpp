// How plans are ranked.
#pragma once

#include <compare>
#include <cstdint>

#include "model/units.hpp"

namespace hazroute {

// Lower is better: first the vehicles over the fleet limit, then the cost.
struct Fitness {
  std::int32_t excess_vehicles = 0;
  Cost cost{};
  friend auto operator<=>(const Fitness&, const Fitness&) = default;
};

}  // namespace hazroute
