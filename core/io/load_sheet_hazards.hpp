// The part of a load sheet on hazards: the classes on board, the rules and what they leave out, and the gaps.
#pragma once

#include <cstdint>
#include <string>

#include "hazards/conflicts.hpp"
#include "model/plan.hpp"

namespace hazroute {

// HTML; empty if no item on board has a class. `vehicle` counts from 0.
std::string load_sheet_hazards(const Instance& instance, const ConflictTable& conflicts, const Route& route,
                               std::int32_t vehicle);

}  // namespace hazroute
