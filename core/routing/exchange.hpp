// Move 2: the customers at `from` in `source` and at `to` in `target` swap places. For a move within a route,
// pass that route twice.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "routing/stop.hpp"

namespace hazroute {

inline Cost exchange_gain(const Problem& problem, const Tour& source, std::int32_t from, const Tour& target,
                          std::int32_t to) {
  if (&source == &target && std::abs(from - to) == 1) {
    const std::int32_t first = std::min(from, to);
    const CustomerIndex before = stop_at(problem, source, first - 1);
    const CustomerIndex after = stop_at(problem, source, first + 2);
    const auto by_way_of = [&](CustomerIndex a, CustomerIndex b) {
      return problem.leg(before, a) + problem.leg(a, b) + problem.leg(b, after);
    };
    return by_way_of(source[first], source[first + 1]) - by_way_of(source[first + 1], source[first]);
  }
  const auto gain_in = [&](const Tour& route, std::int32_t position, CustomerIndex newcomer) {
    const CustomerIndex before = stop_at(problem, route, position - 1);
    const CustomerIndex after = stop_at(problem, route, position + 1);
    return problem.leg(before, route[position]) + problem.leg(route[position], after) -
           problem.leg(before, newcomer) - problem.leg(newcomer, after);
  };
  return gain_in(source, from, target[to]) + gain_in(target, to, source[from]);
}

inline void exchange(Tour& source, std::int32_t from, Tour& target, std::int32_t to) {
  std::swap(source[from], target[to]);
}

}  // namespace hazroute
