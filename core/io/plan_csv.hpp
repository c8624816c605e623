// A plan as a table for spreadsheets: one row for each item, or for a stop without items.
#pragma once

#include <string>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

// UTF-8 with a byte-order mark, which Excel needs. Every index of the plan must exist; it need not be valid.
std::string write_plan_csv(const Instance& instance, const Plan& plan);

}  // namespace hazroute
