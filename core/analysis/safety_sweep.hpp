// "What does safety cost?": the same instance solved for a range of safety distances.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "model/instance.hpp"
#include "run/run_spec.hpp"

namespace hazroute {

// The instance's safety distance, or else the largest that a conflict gives; 0 without partial conflicts.
Length main_safety_distance(const Instance& instance);

// Conflicts with a distance of their own keep their proportion to the main one.
Instance with_safety_distance(Instance instance, Length distance);

// Rising from 0 to twice the main distance, which is among them. Empty without partial conflicts.
std::vector<Length> sweep_distances(const Instance& instance);

struct SweepPoint {
  Length distance{};
  std::string trouble{};  // Why there is no plan at this distance; else empty, and the rest holds.
  double cost = 0;
  std::int32_t vehicles = 0;
  bool feasible = false;  // Within the fleet limit.
  Plan plan{};            // Of with_safety_distance(instance, distance).
  bool operator==(const SweepPoint&) const = default;
};

// Solves from the largest distance down: a plan stays valid as the distance shrinks, so no point is worse
// than the one above it. The spec's starting plan counts wherever it is valid. `work` is for each point.
// `on_point` hears each one as it comes. The result is in rising order.
std::vector<SweepPoint> sweep_safety_distance(const Instance& instance, std::vector<Length> distances,
                                              const RunSpec& spec, std::int64_t work,
                                              const std::function<void(const SweepPoint&)>& on_point = {});

}  // namespace hazroute
