// Split (Prins 2004): the cheapest way to cut a giant tour into routes that the rules allow.
#pragma once

#include <span>
#include <vector>

#include "model/work.hpp"
#include "routing/trace.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// A shortest path in the graph whose arcs are those routes. An arc has its cheapest type of vehicle, however
// many there are. Each customer must be allowed alone. With `reach`, a route that starts at place i ends
// before place reach[i].
std::vector<Tour> split(const Problem& problem, const Tour& giant_tour, Work& work, Trace& trace,
                        std::span<const std::int32_t> reach = {});

}  // namespace hazroute
