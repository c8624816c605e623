#include "rules/problem.hpp"

#include <algorithm>
#include <utility>

namespace hazroute {

Problem::Problem(Instance instance, std::optional<double> max_distance)
    : instance_(std::move(instance)), cargo_(instance_), rules_(instance_, max_distance) {}

std::int32_t Problem::fleet_size() const {
  return std::min(instance_.vehicle.count.value_or(customer_count()), customer_count());
}

Fitness Problem::fitness(const Plan& plan) const {
  Fitness fitness{std::max(0, count_of(plan.routes) - fleet_size()), Cost()};
  for (const Route& route : plan.routes) fitness.cost += route_cost(route.customers);
  return fitness;
}

}  // namespace hazroute
