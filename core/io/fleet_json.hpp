// The types of vehicle in an instance's JSON: one as "vehicle", or several as "vehicles".
#pragma once

#include "io/json.hpp"
#include "model/instance.hpp"

namespace hazroute {

// These two throw InputError.
std::vector<Vehicle> read_fleet(const Json& root);
// A customer's list of the types that it takes.
std::vector<TypeIndex> read_types(const Json& ids, const std::vector<Vehicle>& fleet);

void add_fleet(JsonObject& root, const std::vector<Vehicle>& fleet);

// Throws InputError, by name, for a key that asks for several depots, several trips or breaks.
void refuse_unmodelled(const Json& object);

}  // namespace hazroute
