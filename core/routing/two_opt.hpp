// Move 3: the positions `first` to `last` of one route, both included, are driven the other way round.
#pragma once

#include <algorithm>

#include "routing/stop.hpp"

namespace hazroute {

// Constant time, unless distances are asymmetric.
inline Cost two_opt_gain(const Problem& problem, const Tour& route, std::int32_t first, std::int32_t last) {
  const CustomerIndex before = stop_at(problem, route, first - 1);
  const CustomerIndex after = stop_at(problem, route, last + 1);
  Cost gain = problem.leg(before, route[first]) + problem.leg(route[last], after) -
              problem.leg(before, route[last]) - problem.leg(route[first], after);
  if (problem.symmetric()) return gain;
  for (std::int32_t at = first; at < last; ++at) {
    gain += problem.leg(route[at], route[at + 1]) - problem.leg(route[at + 1], route[at]);
  }
  return gain;
}

inline void two_opt(Tour& route, std::int32_t first, std::int32_t last) {
  std::reverse(route.begin() + first, route.begin() + last + 1);
}

}  // namespace hazroute
