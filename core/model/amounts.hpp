// Sizes and weights in the units that the user reads and types.
//
// Three decimals cannot hold 80 cm in feet, and rounding would change which loads fit. So where a change of
// unit is not exact, the sizes stay as they are, and Instance::shown_unit converts them for the eye alone.
#pragma once

#include <string>

#include "model/equipment.hpp"
#include "model/instance.hpp"

namespace hazroute {

inline const std::string& shown_unit_of(const Instance& instance) {
  return instance.shown_unit.empty() ? instance.unit : instance.shown_unit;
}

// From the instance's unit to the shown one, and back; each to the nearest thousandth.
Length shown_length(const Instance& instance, Length length);
Length stored_length(const Instance& instance, Length shown);

// No real size changes, so a change and its way back leave the instance as it was. If the present unit is not
// known, the numbers stay and only get the name.
void set_unit(Instance& instance, FloorUnit unit);

// For messages: "450.5 kg", or the bare number if the unit is not known.
std::string weight_text(const Instance& instance, Load weight);

}  // namespace hazroute
