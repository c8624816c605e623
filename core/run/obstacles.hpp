// What stands in the way of a well-formed instance before any search.
#pragma once

#include <optional>
#include <string>

#include "hazards/cargo.hpp"
#include "memetic/parameters.hpp"
#include "model/instance.hpp"

namespace hazroute {

// Throws InputError for the first customer that provably no vehicle can serve.
void check_obstacles(const Instance& instance, const Cargo& cargo);

// A part of that: throws InputError for the first item that the limit on ADR points does not allow even
// alone.
void check_item_points(const Instance& instance);

// Throws InputError if the parts cannot honour an option of the instance.
void check_support(const Instance& instance, const Parameters& parameters);

// Why the fleet is provably too small, as whole sentences. It does not stop a run: the plan with the fewest
// vehicles over the limit is still worth seeing.
std::optional<std::string> fleet_shortfall(const Instance& instance);

// Whole sentences, if the legs are so short that rounding them distorts the cost. It does not stop a run.
std::optional<std::string> rounding_warning(const Instance& instance);

}  // namespace hazroute
