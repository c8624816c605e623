// The part of an instance that benchmarks do without, and that a link therefore holds only if there is any:
// units, rules, sites, and each item's weight, UN number, product and quantity.
#pragma once

#include "io/link/link_bytes.hpp"
#include "model/instance.hpp"

namespace hazroute {

bool has_details(const Instance& instance);
void put_details(LinkWriter& out, const Instance& instance);
// The instance must have its customers and items already. Throws InputError.
void take_details(LinkReader& in, Instance& instance);

}  // namespace hazroute
