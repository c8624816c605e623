#include "rules/problem.hpp"

#include <algorithm>
#include <utility>

#include "model/fleet.hpp"
#include "rules/fleet_use.hpp"

namespace hazroute {

Problem::Problem(Instance instance)
    : instance_(std::move(instance)),
      cargo_(instance_),
      rules_(instance_),
      fleet_size_(std::min(fleet_count(instance_).value_or(customer_count()), customer_count())) {}

Cost Problem::route_cost(std::span<const CustomerIndex> route, TypeIndex type) const {
  if (route.empty()) return {};
  Cost distance = leg(route.back(), depot());
  CustomerIndex from = depot();
  for (const CustomerIndex to : route) distance += leg(std::exchange(from, to), to);
  return rules_.cost_of(type, distance);
}

Fitness Problem::fitness(const Plan& plan) const {
  Fitness fitness{FleetUse(rules_, plan).excess()};
  for (const Route& route : plan.routes) fitness.cost += route_cost(route);
  if (fitness.excess_vehicles > 0 && has_day_rules())
    fitness.left_over = count_of(sites_left_over(instance_, plan));
  return fitness;
}

}  // namespace hazroute
