// The checker's part on a route's day: its type of vehicle, opening hours, the shift and the distance.
#pragma once

#include "check/findings.hpp"

namespace hazroute::check {

// `number` is the route's index in the plan. Stops that the instance lacks are passed over.
void check_day(const Instance& instance, const Route& route, std::int32_t number, Findings& findings);

}  // namespace hazroute::check
