// Sorts out what still holds of a starting plan, which may be for an earlier state of the instance.
#pragma once

#include "routing/repair.hpp"

namespace hazroute {

// Takes any plan. Drops unknown and repeated customers with their items, and has the checker judge each
// route.
StalePlan sift_starting_plan(const Instance& instance, const Plan& plan);

}  // namespace hazroute
