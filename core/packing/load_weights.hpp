// Where a load's weight lies: its centre of gravity, and what it puts on the axles. This is advice on a
// finished plan; the search does not heed it.
#pragma once

#include <optional>
#include <vector>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

// On the floor, in the instance's unit.
struct Centre {
  double x = 0;
  double y = 0;
};

// Each item weighs on its middle. Absent unless every item has a weight, and some weigh something. The
// placements must be of items that exist.
std::optional<Centre> centre_of_gravity(const Instance& instance, const Layout& layout);

// Along the floor: the vehicle's own figure, or else where both axles carry the same share of what they may.
std::optional<double> target_along(const Vehicle& vehicle);

// The most that an axle bears during the route.
struct AxleLoad {
  Load load{};  // With the unladen vehicle.
  Load limit{};
  std::int32_t stops_done = 0;  // When: 0 is on leaving the depot.
};

// The front axle's and the rear axle's. Empty without axles, or without a centre of gravity.
std::vector<AxleLoad> axle_loads(const Instance& instance, const Route& route);

}  // namespace hazroute
