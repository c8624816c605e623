#include "rules/problem.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/distance.hpp"

namespace hazroute {

Problem::Problem(Instance instance)
    : instance_(std::move(instance)), cargo_(instance_), places_(count_of(instance_.customers) + 1) {
  for (const Customer& customer : instance_.customers) demands_.push_back(customer.demand);
  scale_legs();
  reverse_legs_if_asymmetric();
}

void Problem::scale_legs() {
  // Between positions, no leg is longer than the way round by the depot.
  double longest = 0;
  for (CustomerIndex place = 0; place < places_; ++place) {
    longest = std::max(longest, 2 * leg_distance(instance_, depot(), place) +
                                    (instance_.rounding == Rounding::nearest ? 2 : 0));
  }
  for (const double distance : instance_.distances) longest = std::max(longest, distance);
  int exponent = 0;
  std::frexp(longest, &exponent);
  // Below 2³⁰, so that two legs add up within 32 bits.
  scale_ = std::ldexp(1.0, std::min(30 - exponent, 900));

  const bool mirrored = instance_.distances.empty();
  legs_.resize(static_cast<std::size_t>(places_) * places_);
  for (CustomerIndex from = 0; from < places_; ++from) {
    for (CustomerIndex to = mirrored ? from : 0; to < places_; ++to) {
      const auto cost = static_cast<std::int32_t>(leg_distance(instance_, from, to) * scale_);
      legs_[from * places_ + to] = cost;
      if (mirrored) legs_[to * places_ + from] = cost;
    }
  }
}

void Problem::reverse_legs_if_asymmetric() {
  if (instance_.distances.empty()) return;
  std::vector<std::int32_t> reversed(legs_.size());
  for (CustomerIndex from = 0; from < places_; ++from) {
    for (CustomerIndex to = 0; to < places_; ++to) reversed[to * places_ + from] = legs_[from * places_ + to];
  }
  if (reversed != legs_) reversed_legs_ = std::move(reversed);
}

Cost Problem::route_cost(std::span<const CustomerIndex> customers) const {
  Cost total;
  CustomerIndex from = depot();
  for (const CustomerIndex to : customers) {
    total += leg(from, to);
    from = to;
  }
  return total + leg(from, depot());
}

Load Problem::route_load(std::span<const CustomerIndex> customers) const {
  Load total;
  for (const CustomerIndex customer : customers) total += demand(customer);
  return total;
}

std::int32_t Problem::fleet_size() const {
  return std::min(instance_.vehicle.count.value_or(customer_count()), customer_count());
}

Fitness Problem::fitness(const Plan& plan) const {
  Fitness fitness{std::max(0, count_of(plan.routes) - fleet_size()), Cost()};
  for (const Route& route : plan.routes) fitness.cost += route_cost(route.customers);
  return fitness;
}

}  // namespace hazroute
