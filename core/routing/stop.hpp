// A place in a route and its neighbours, as the moves see it.
#pragma once

#include "rules/problem.hpp"

namespace hazroute {

// The customer at this position; the depot before the first and after the last.
inline CustomerIndex stop_at(const Problem& problem, const Tour& route, std::int32_t position) {
  return position < 0 || position >= count_of(route) ? problem.depot() : route[position];
}

// What it adds to go from `before` to `after` by way of `customer`.
inline Cost detour(const Problem& problem, CustomerIndex before, CustomerIndex customer,
                   CustomerIndex after) {
  // An empty route costs nothing, whatever a matrix says of the depot's distance to itself.
  const Cost direct = before == after ? Cost() : problem.leg(before, after);
  return problem.leg(before, customer) + problem.leg(customer, after) - direct;
}

}  // namespace hazroute
