#include "model/amounts.hpp"

#include <algorithm>
#include <cmath>

#include "model/decimal.hpp"
#include "model/limits.hpp"

namespace hazroute {
namespace {

Length length_in(Length length, std::string_view from, std::string_view to) {
  const std::optional<FloorUnit> source = floor_unit_named(from);
  const std::optional<FloorUnit> target = floor_unit_named(to);
  return source && target ? from_millimetres(to_units(length) * source->millimetres, *target) : length;
}

std::vector<Length*> sizes_of(Instance& instance) {
  std::vector<Length*> sizes;
  for (Vehicle& vehicle : instance.vehicles) {
    sizes.insert(sizes.end(), {&vehicle.width, &vehicle.length});
    if (vehicle.centre_of_gravity) sizes.push_back(&*vehicle.centre_of_gravity);
    for (Axle& axle : vehicle.axles) sizes.push_back(&axle.position);
  }
  if (instance.safety_distance) sizes.push_back(&*instance.safety_distance);
  for (Conflict& conflict : instance.conflicts) {
    if (conflict.distance) sizes.push_back(&*conflict.distance);
  }
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) sizes.insert(sizes.end(), {&item.width, &item.length});
  }
  return sizes;
}

// Does nothing unless every size is exact in the new unit.
bool convert_exactly(Instance& instance, FloorUnit from, FloorUnit to) {
  // The distances of rules that name no unit are tied to the present one.
  if (from.name != to.name && instance.rules && instance.rules->unit.empty()) return false;
  // Every unit is a whole number of tenths of a millimetre.
  const std::int64_t times = std::llround(10 * from.millimetres);
  const std::int64_t over = std::llround(10 * to.millimetres);
  const std::vector<Length*> sizes = sizes_of(instance);
  const auto exact = [&](const Length* size) {
    return size->raw() * times % over == 0 && Length(size->raw() * times / over) <= limits::length;
  };
  if (!std::all_of(sizes.begin(), sizes.end(), exact)) return false;
  for (Length* size : sizes) *size = Length(size->raw() * times / over);
  instance.unit = to.name;
  return true;
}

}  // namespace

Length shown_length(const Instance& instance, Length length) {
  return length_in(length, instance.unit, instance.shown_unit);
}

Length stored_length(const Instance& instance, Length shown) {
  return length_in(shown, instance.shown_unit, instance.unit);
}

void set_unit(Instance& instance, FloorUnit unit) {
  const std::optional<FloorUnit> old = floor_unit_named(instance.unit);
  instance.shown_unit.clear();
  if (!old) instance.unit = unit.name;
  if (!old || convert_exactly(instance, *old, unit)) return;
  instance.shown_unit = unit.name;
  // Thousandths of a metre or a foot are too coarse to give back what is typed in another unit.
  const FloorUnit inch = *floor_unit_named("in");
  if (old->millimetres > inch.millimetres && !convert_exactly(instance, *old, *floor_unit_named("cm"))) {
    convert_exactly(instance, *old, inch);
  }
}

std::string weight_text(const Instance& instance, Load weight) {
  return to_text(weight) + (instance.weight_unit.empty() ? "" : " " + instance.weight_unit);
}

}  // namespace hazroute
