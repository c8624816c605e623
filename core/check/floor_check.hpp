// The checker's geometry: each item against the walls, and each pair of items against each other.
#pragma once

#include <vector>

#include "check/findings.hpp"
#include "hazards/conflicts.hpp"

namespace hazroute::check {

// A placement whose item exists and belongs to the route.
struct Loaded {
  std::int32_t placement = 0;
  std::int32_t stop = 0;
};

void check_floor(const Instance& instance, const ConflictTable& conflicts, const Route& route,
                 std::int32_t number, const std::vector<Loaded>& loaded, Findings& findings);

}  // namespace hazroute::check
