// For making a plan out of the routes of others.
#pragma once

#include <vector>

#include "packing/by_type.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// The plan's routes, by the mean distance of their customers from `centre`.
std::vector<const Route*> routes_by_nearness(const Problem& problem, const Plan& plan, CustomerIndex centre);

// Adds what is left of a packed route without the customers marked in `gone`. Should the packer fail on that,
// as shelves can, or the rules refuse it, as they can when a shortcut is the longer way, each customer left
// gets a route of its own.
void add_thinned_route(const Problem& problem, Plan& plan, Route route, const std::vector<bool>& gone,
                       const Packers& packers);

}  // namespace hazroute
