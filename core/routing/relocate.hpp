// Move 1: the customer at `from` in `source` goes in front of the position `to` of `target`, which may be one
// past its end. For a move within a route, pass that route twice.
#pragma once

#include "routing/stop.hpp"

namespace hazroute {

inline Cost relocate_gain(const Problem& problem, const Tour& source, std::int32_t from, const Tour& target,
                          std::int32_t to) {
  if (&source == &target && (to == from || to == from + 1)) return Cost();
  const CustomerIndex customer = source[from];
  return detour(problem, stop_at(problem, source, from - 1), customer, stop_at(problem, source, from + 1)) -
         detour(problem, stop_at(problem, target, to - 1), customer, stop_at(problem, target, to));
}

inline void relocate(Tour& source, std::int32_t from, Tour& target, std::int32_t to) {
  const CustomerIndex customer = source[from];
  source.erase(source.begin() + from);
  if (&source == &target && to > from) --to;
  target.insert(target.begin() + to, customer);
}

}  // namespace hazroute
