// Changes to an instance's types of vehicle. Each throws InputError, and then changes nothing.
#pragma once

#include <string_view>

#include "model/equipment.hpp"
#include "model/instance.hpp"

namespace hazroute::web {

// An instance without items is given centimetres.
void apply_preset(Instance& instance, const VehiclePreset& preset, TypeIndex type = 0);
// In the instance's unit of weight, rounded down. Where that is no weight, such as pallets, the capacity
// stays.
Load preset_capacity(const Instance& instance, const VehiclePreset& preset, TypeIndex type = 0);
// A floor needs both sides, and all types need one, so the first size that is typed fills in the others.
void set_side(Instance& instance, TypeIndex type, Length Vehicle::*side, Length size);

// One vehicle like that type. It comes last.
void add_type(Instance& instance, TypeIndex like);
// Refuses while a site takes no other.
void remove_type(Instance& instance, TypeIndex type);
void rename_type(Instance& instance, TypeIndex type, std::string_view name);
// A site that takes all types lists none.
void toggle_type_of(Instance& instance, CustomerIndex customer, TypeIndex type);

// Typical axles for the type's floor and capacity, to be corrected; or none.
void set_axles(Vehicle& vehicle, bool given);

}  // namespace hazroute::web
