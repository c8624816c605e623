// The orders in which one vehicle may visit some customers, by opening hours, its shift and its distance.
#pragma once

#include <vector>

#include "model/instance.hpp"
#include "model/plan.hpp"
#include "rules/refusal.hpp"

namespace hazroute {

struct Orders {
  std::vector<Tour> allowed{};  // The given order first, if it is one of them.
  bool complete = true;         // Whether there are no others.
  // If none is allowed: one that comes nearest, and what refuses it.
  Tour nearest{};
  RouteRefusal refusal = RouteRefusal::none;
};

// At most `most`, for the first type of vehicle, which must be able to carry their freight. Beyond eight
// customers it may try only some orders.
Orders orders_of_visit(const Instance& instance, const Tour& customers, std::int32_t most);

}  // namespace hazroute
