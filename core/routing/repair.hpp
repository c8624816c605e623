// Makes a whole, valid plan of one that an edit of the instance has spoilt, changing little.
#pragma once

#include <vector>

#include "model/work.hpp"
#include "packing/by_type.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// No customer is in it twice; some may be missing.
struct StalePlan {
  Plan plan{};
  std::vector<bool> valid{};  // Whether each route still holds as it is.
};

// Keeps the valid routes. Each other route keeps the customers that can be loaded, in their order. Those left
// over go where they add least.
Plan repair(const Problem& problem, const Packers& packers, Work& work, const StalePlan& stale);

// Into the route where the customer adds least and can be loaded; into a new one if none can take it.
void insert_cheapest(const Problem& problem, const Packers& packers, Work& work, Plan& plan,
                     CustomerIndex customer);

}  // namespace hazroute
