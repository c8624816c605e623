// Routes together with their layouts, as the packer finds them.
#pragma once

#include <optional>

#include "packing/packer.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// None if the rules refuse the route, or the packer finds no layout.
std::optional<Route> loaded_route(const Problem& problem, Packer& packer, const Tour& customers);

// A vehicle for one customer. Throws InputError if the packer finds no layout.
Route route_alone(const Problem& problem, Packer& packer, CustomerIndex customer);

}  // namespace hazroute
