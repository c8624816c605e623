// The best plan of a few customers, by brute force: an oracle for the solver.
#pragma once

#include "model/instance.hpp"

namespace hazroute::test {

// Tries every order of every set of customers, and every partition into such sets. Loads are decided by exact
// search alone. For an unlimited fleet, no unloading order, and up to about eight customers.
double optimal_distance(const Instance& instance);

}  // namespace hazroute::test
