// The distance between two giant tours or plans (Martí, Laguna and Campos 2005).
#pragma once

#include <vector>

#include "model/plan.hpp"

namespace hazroute {

// The positions i for which {a[i], a[i + 1]} are not neighbours in b, in either order. Both tours hold each
// of the customers 0 to n − 1.
std::vector<std::int32_t> broken_positions(const Tour& a, const Tour& b);

// From 0 to n − 1, and the same both ways.
std::int32_t broken_pairs(const Tour& a, const Tour& b);

// The same on routes, where the end of one route and the start of the next are no pair. The positions are
// those in the giant tour of `a`.
std::vector<std::int32_t> broken_positions(const Plan& a, const Plan& b);

// Counted in the plan that has more pairs, so that it is the same both ways.
std::int32_t broken_pairs(const Plan& a, const Plan& b);

}  // namespace hazroute
