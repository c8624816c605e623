// Small instances with times and mixed fleets, and their best plans by brute force.
#pragma once

#include <optional>

#include "model/instance.hpp"

namespace hazroute::test {

// The seed chooses which of all options it has: hours, a shift, a limit on distance, types with floors,
// numbers and prices, sites that take only some, matrices, conflicts, rotation, an unloading order, and
// items' weights.
Instance drawn_day(std::uint32_t seed, std::int32_t customers);

// Tries every order of every set of customers with every type, and every partition within the fleet. The
// checker judges the routes, and exact search the loads. Absent if there is no plan, or a customer cannot be
// served alone.
std::optional<double> optimal_day_cost(const Instance& instance);

// The depot at the origin, and A, B and C at 10, 20 and 30 on a line, each of weight 1. A leg's minutes are
// its length. The fleet is one "van" for two of them, and one "truck" for all at a fixed cost of 100.
Instance day_on_a_line();

}  // namespace hazroute::test
