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

}  // namespace hazroute
