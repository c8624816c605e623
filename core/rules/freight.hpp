// The quantities that add up over a route's stops, in whatever order, and that a vehicle limits.
#pragma once

#include "hazards/points.hpp"
#include "model/instance.hpp"
#include "rules/refusal.hpp"

namespace hazroute {

struct Freight {
  Load weight{};
  Points points{};  // Of ADR 1.1.3.6; 0 where no vehicle has a limit on them.

  Freight& operator+=(const Freight& other) {
    weight += other.weight;
    points += other.points;
    return *this;
  }
  Freight& operator-=(const Freight& other) {
    weight -= other.weight;
    points -= other.points;
    return *this;
  }
  friend Freight operator+(Freight a, const Freight& b) { return a += b; }
  friend Freight operator-(Freight a, const Freight& b) { return a -= b; }
};

inline RouteRefusal refusal_of(const Freight& freight, const Freight& capacity) {
  if (freight.weight > capacity.weight) return RouteRefusal::weight;
  return freight.points > capacity.points ? RouteRefusal::points : RouteRefusal::none;
}

Freight capacity_of(const Vehicle& vehicle);
// Goods that no limit on points allows (category 0, or points unknown) count just over the highest limit.
Freight freight_of(const Instance& instance, const Customer& customer);

}  // namespace hazroute
