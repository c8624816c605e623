#include "run/starting_plan.hpp"

#include <utility>

#include "check/checker.hpp"

namespace hazroute {

StalePlan sift_starting_plan(const Instance& instance, const Plan& plan) {
  constexpr std::int32_t nowhere = -1;
  std::vector<std::int32_t> route_of(instance.customers.size(), nowhere);
  const auto is_in = [&](CustomerIndex customer, std::int32_t route) {
    return customer >= 0 && customer < count_of(route_of) && route_of[customer] == route;
  };

  StalePlan stale;
  for (const Route& old : plan.routes) {
    const std::int32_t number = count_of(stale.plan.routes);
    Route route{.type = old.type >= 0 && old.type < count_of(instance.vehicles) ? old.type : 0};
    for (const CustomerIndex customer : old.customers) {
      if (!is_in(customer, nowhere)) continue;
      route_of[customer] = number;
      route.customers.push_back(customer);
    }
    if (route.customers.empty()) continue;
    for (const Placement& placement : old.placements) {
      if (is_in(placement.customer, number)) route.placements.push_back(placement);
    }
    stale.valid.push_back(check_route(instance, route, number).empty());
    stale.plan.routes.push_back(std::move(route));
  }
  return stale;
}

}  // namespace hazroute
