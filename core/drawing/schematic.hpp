// Positions for an instance that has only a distance matrix.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace hazroute::drawing {

// The customers, then the depot, placed so that straight lines come close to the given distances.
// Takes time linear in the customers.
std::vector<Point> schematic_positions(const Instance& instance);

}  // namespace hazroute::drawing
