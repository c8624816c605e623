// Driven distances in the instance's own unit, bit for bit the same on every platform.
#pragma once

#include <span>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

// Either end may be depot_index(instance).
double leg_distance(const Instance& instance, CustomerIndex from, CustomerIndex to);
// From the depot and back to it.
double route_distance(const Instance& instance, std::span<const CustomerIndex> customers);
double plan_distance(const Instance& instance, const Plan& plan);

// Where a leg stands in a matrix of distances or durations.
inline std::size_t matrix_entry(const Instance& instance, CustomerIndex from, CustomerIndex to) {
  const std::int32_t places = depot_index(instance) + 1;
  return static_cast<std::size_t>((from + 1) % places) * places + (to + 1) % places;
}
// Such a matrix for the depot and these customers, who may repeat. An empty one stays empty.
std::vector<double> matrix_of_places(const Instance& instance, const std::vector<double>& matrix,
                                     std::span<const CustomerIndex> customers);

}  // namespace hazroute
