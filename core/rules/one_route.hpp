// The rules for a single question, where preparing a Problem would take too long.
#pragma once

#include "model/instance.hpp"
#include "model/plan.hpp"
#include "rules/refusal.hpp"

namespace hazroute {

// The floor is not looked at.
RouteRefusal refusal_of(const Instance& instance, const Route& route);

struct RouteWithStop {
  RouteRefusal refusal = RouteRefusal::none;
  Route route{};  // Without a layout.
};

// The routes that take the customer in at some position and keep the rules, the shortest first. If none does,
// the one that comes nearest.
std::vector<RouteWithStop> routes_with_stop(const Instance& instance, const Route& route,
                                            CustomerIndex customer);

}  // namespace hazroute
