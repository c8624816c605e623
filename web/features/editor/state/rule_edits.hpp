// Changes to an instance's vehicle, unit, classes and conflicts. Each throws InputError, and then changes
// nothing.
#pragma once

#include <string_view>

#include "model/equipment.hpp"
#include "model/instance.hpp"

namespace hazroute::web {

// From one known unit to another, every size is converted; else the sizes stay and only get the name.
void set_unit(Instance& instance, FloorUnit unit);
// Presets are in real sizes, so these need a known unit. An instance without items is given centimetres.
void apply_preset(Instance& instance, const VehiclePreset& preset);
void apply_preset(const Instance& instance, Item& item, const LoadUnit& kind);

void add_class(Instance& instance, std::string_view name);
void rename_class(Instance& instance, ClassIndex hazard_class, std::string_view name);
// Its conflicts go with it, and its items lose it.
void remove_class(Instance& instance, ClassIndex hazard_class);
void toggle_class(Item& item, ClassIndex hazard_class);

// The strictest that is declared between the two, even at a distance of 0; else null.
const Conflict* conflict_between(const Instance& instance, ClassIndex a, ClassIndex b);
// None, partial, total, and none again.
void cycle_conflict(Instance& instance, ClassIndex a, ClassIndex b);

struct DistanceScale {
  double high = 1;  // In the instance's unit.
  double step = 1;
};

// For the safety distance's slider: up to the floor's width, in round steps.
DistanceScale distance_scale(const Instance& instance);

}  // namespace hazroute::web
