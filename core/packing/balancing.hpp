// Makes a packed load one that a loader accepts: closed up, and with its weight in the middle.
#pragma once

#include "hazards/cargo.hpp"
#include "model/plan.hpp"

namespace hazroute {

// Slides, mirrors and swaps the items of a valid load so that its centre of gravity comes nearer the middle
// line and the vehicle's target. Without a target the load stays against the front wall. Every rule keeps
// holding. A load without a centre of gravity (load_weights.hpp), or of more than 200 items, stays as it is.
void balance_load(const Instance& instance, const Cargo& cargo, Route& route);

}  // namespace hazroute
