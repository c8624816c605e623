// What a kind of vehicle may do, and what a route costs with it.
#pragma once

#include <limits>

#include "rules/segment.hpp"

namespace hazroute {

struct VehicleType {
  static constexpr double unlimited = std::numeric_limits<double>::infinity();

  Freight capacity{};
  std::int32_t count = 0;  // At most the number of customers.
  Cost fixed_cost{};
  double distance_cost = 1;
  double max_distance = unlimited;
  double max_duration = unlimited;

  [[nodiscard]] Cost cost_of(Cost distance) const {
    return fixed_cost + Cost(static_cast<std::int64_t>(distance_cost * static_cast<double>(distance.raw())));
  }
};

struct Evaluation {
  RouteRefusal refusal = RouteRefusal::none;
  Cost cost{};
  TypeIndex type = 0;

  [[nodiscard]] bool allowed() const { return refusal == RouteRefusal::none; }
};

// For a whole route, from the depot to the depot, or for its beginning. A beginning that is refused stays
// refused however it goes on; Split relies on that.
inline RouteRefusal refusal_of(const VehicleType& type, const Segment& route) {
  if (const RouteRefusal refusal = refusal_of(route.freight, type.capacity); refusal != RouteRefusal::none)
    return refusal;
  if (route.timing.lateness > search_slack) return RouteRefusal::hours;
  if (route.timing.duration > type.max_duration + search_slack) return RouteRefusal::shift;
  return route.exact_distance > type.max_distance + search_slack ? RouteRefusal::distance
                                                                 : RouteRefusal::none;
}

}  // namespace hazroute
