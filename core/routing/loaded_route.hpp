// Routes together with their types and layouts, as the rules and the packers find them.
#pragma once

#include <optional>

#include "packing/by_type.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// The cheapest of these types that the rules allow, and on whose floor the packer finds a layout.
std::optional<TypeIndex> type_for(const Problem& problem, const Packers& packers,
                                  std::span<const CustomerIndex> customers, TypeSet among = TypeSet::any());

// With that type.
std::optional<Route> loaded_route(const Problem& problem, const Packers& packers, const Tour& customers,
                                  TypeSet among = TypeSet::any());

// A vehicle for one customer, of another type only if no `preferred` one will do. Throws InputError if none
// will.
Route route_alone(const Problem& problem, const Packers& packers, CustomerIndex customer,
                  TypeSet preferred = TypeSet::any());

}  // namespace hazroute
