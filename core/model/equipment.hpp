// Common vehicles and load units in real sizes, and the units that a floor may be measured in.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "model/units.hpp"

namespace hazroute {

struct FloorUnit {
  std::string_view name;  // As in Instance::unit.
  double millimetres = 1;
};

std::span<const FloorUnit> floor_units();
std::optional<FloorUnit> floor_unit_named(std::string_view name);
// To the nearest thousandth of the unit.
Length from_millimetres(double millimetres, FloorUnit unit);

// The one metric unit in which this is the width of a road vehicle, or else empty.
std::string unit_of_real_floor(Length width);

// Typical inner sizes and payloads; makers differ.
struct VehiclePreset {
  std::string_view name;
  double width_mm = 0;
  double length_mm = 0;
  Load capacity_kg{};
};

struct LoadUnit {
  std::string_view name;
  double width_mm = 0;
  double length_mm = 0;
};

std::span<const VehiclePreset> vehicle_presets();
std::span<const LoadUnit> load_units();

}  // namespace hazroute
