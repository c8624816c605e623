// A plan of an instance, restated for the edited instance, for the solver to repair and carry on from.
#pragma once

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute::web {

// Customers are matched by id, and a renamed one by its place in the list. Every index of the result is in
// range, but it may lack customers and items or break any rule.
Plan carry_over(const Plan& plan, const Instance& before, const Instance& after);

}  // namespace hazroute::web
