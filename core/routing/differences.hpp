// Where two plans of the same customers differ, and the better of the two in each such place.
#pragma once

#include <vector>

#include "model/plan.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// The customers of those routes of `plan` that `other` does not have, in either direction.
Tour customers_on_other_routes(const Problem& problem, const Plan& plan, const Plan& other);

// The routes of two plans fall into groups, each of which serves the same customers in both. This takes each
// group from `other` if it is shorter there and the fleet allows, and else from `base`.
Plan better_groups(const Problem& problem, const Plan& base, const Plan& other);

}  // namespace hazroute
