// Changes to an instance's classes and conflicts. Each throws InputError, and then changes
// nothing.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "model/equipment.hpp"
#include "model/instance.hpp"

namespace hazroute::web {

// Presets are in real sizes, so they need this.
FloorUnit known_unit(const Instance& instance);

void add_class(Instance& instance, std::string_view name);
void rename_class(Instance& instance, ClassIndex hazard_class, std::string_view name);
// Its conflicts go with it, and its items lose it.
void remove_class(Instance& instance, ClassIndex hazard_class);

// The strictest of `conflicts` between the two, even at a distance of 0.
std::optional<Conflict> conflict_between(const Instance& instance, std::span<const Conflict> conflicts,
                                         ClassIndex a, ClassIndex b);
// None, partial, total, and none again; but never less than the rules ask for.
void cycle_conflict(Instance& instance, ClassIndex a, ClassIndex b);

// The instance's safety distance, or else that of its rules.
std::optional<Length> shared_distance(const Instance& instance);

struct DistanceScale {
  double high = 1;  // In the instance's unit.
  double step = 1;
};

// For the safety distance's slider: up to the floor's width, in round steps.
DistanceScale distance_scale(const Instance& instance);

}  // namespace hazroute::web
