// What a kind of vehicle may do, and what a route costs with it.
#pragma once

#include <limits>

#include "rules/segment.hpp"

namespace hazroute {

struct VehicleType {
  static constexpr Cost any_distance{std::numeric_limits<std::int64_t>::max()};

  Freight capacity{};
  Cost max_distance = any_distance;
};

struct Evaluation {
  RouteRefusal refusal = RouteRefusal::none;
  Cost cost{};

  [[nodiscard]] bool allowed() const { return refusal == RouteRefusal::none; }
};

// For a whole route, from the depot to the depot, or for its beginning. A beginning that is refused stays
// refused however it goes on; Split relies on that.
inline Evaluation evaluate(const VehicleType& type, const Segment& route) {
  const RouteRefusal refusal = refusal_of(route.freight, type.capacity);
  if (refusal != RouteRefusal::none) return {refusal, route.distance};
  return {route.distance > type.max_distance ? RouteRefusal::distance : RouteRefusal::none, route.distance};
}

// Whether the same customers can be allowed in one order and refused in another.
inline bool order_matters(const VehicleType& type) { return type.max_distance != VehicleType::any_distance; }

}  // namespace hazroute
