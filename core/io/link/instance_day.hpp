// The part of an instance that concerns times and types of vehicle. A link holds it only if there is any.
#pragma once

#include "io/link/link_bytes.hpp"
#include "model/instance.hpp"

namespace hazroute {

bool has_day(const Instance& instance);
// All but the matrix of durations, and what a link's first vehicle always has.
void put_day(LinkWriter& out, const Instance& instance);
// The instance must have its customers and vehicles already. Throws InputError.
void take_day(LinkReader& in, Instance& instance);

}  // namespace hazroute
