// The keys of a VRPLIB file on times and on the fleet, as PyVRP writes them.
#pragma once

#include "io/vrplib_parts.hpp"
#include "model/instance.hpp"

namespace hazroute {

// The instance must have its customers, whose ids are their nodes' numbers. Vehicles that are alike and
// follow each other become one type. Throws InputError.
void read_vrplib_day(const VrplibParts& parts, std::int64_t depot_node, Instance& instance);

}  // namespace hazroute
