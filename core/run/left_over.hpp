// When not everything fits the fleet and the day: which sites are left over, and why.
#pragma once

#include <string>
#include <vector>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

struct LeftOver {
  CustomerIndex customer = 0;
  std::string why{};  // "vehicles 1, 2 would be too heavy; vehicle 3 would be longer than the shift"
};

// The sites of the routes that the fleet has no vehicle for (model/fleet.hpp), each with what stops the
// fleet's vehicles from taking it in as the plan stands. The plan's customers must exist.
std::vector<LeftOver> left_over(const Instance& instance, const Plan& plan);

// For one site; empty if it is not left over.
std::string why_left_over(const Instance& instance, const Plan& plan, CustomerIndex customer);

// Whole sentences on the first few of them; empty if there are none.
std::string left_over_text(const Instance& instance, const Plan& plan, std::int32_t most_explained);

}  // namespace hazroute
