#include "model/equipment.hpp"

#include <array>
#include <cmath>

#include "text/strings.hpp"

namespace hazroute {

std::span<const FloorUnit> floor_units() {
  static constexpr std::array<FloorUnit, 6> units = {
      {{"mm", 1}, {"cm", 10}, {"dm", 100}, {"m", 1000}, {"in", 25.4}, {"ft", 304.8}}};
  return units;
}

std::optional<FloorUnit> floor_unit_named(std::string_view name) {
  for (const FloorUnit& unit : floor_units()) {
    if (unit.name == name) return unit;
  }
  return std::nullopt;
}

Length from_millimetres(double millimetres, FloorUnit unit) {
  return Length(std::llround(millimetres * thousandths / unit.millimetres));
}

std::string unit_of_real_floor(Length width) {
  for (const FloorUnit& unit : floor_units()) {
    const double millimetres = to_units(width) * unit.millimetres;
    if (is_among(unit.name, "mm|cm|m") && millimetres >= 1200 && millimetres <= 3000)
      return std::string(unit.name);
  }
  return "";
}

std::span<const VehiclePreset> vehicle_presets() {
  static constexpr std::array<VehiclePreset, 6> presets = {{
      {"van", 1750, 3400, whole_load(1200)},
      {"box truck", 2400, 6000, whole_load(3500)},
      {"large box truck", 2450, 7300, whole_load(9000)},
      {"trailer", 2450, 13600, whole_load(24000)},
      {"20 ft container", 2352, 5898, whole_load(28000)},
      {"40 ft container", 2352, 12032, whole_load(26500)},
  }};
  return presets;
}

std::span<const LoadUnit> load_units() {
  // A drum of 200 litres is round; it takes the square around it.
  static constexpr std::array<LoadUnit, 5> units = {{
      {"EUR pallet", 800, 1200},
      {"industrial pallet", 1000, 1200},
      {"half pallet", 800, 600},
      {"IBC", 1000, 1200},
      {"drum", 600, 600},
  }};
  return units;
}

}  // namespace hazroute
