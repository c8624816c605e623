#include "features/editor/state/fleet_edits.hpp"

#include <algorithm>

#include "features/editor/state/rule_edits.hpp"
#include "io/sheet/measures.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

bool has_type_called(const Instance& instance, std::string_view name) {
  return std::any_of(instance.vehicles.begin(), instance.vehicles.end(),
                     [name](const Vehicle& one) { return one.id == name; });
}

std::string free_type_name(const Instance& instance) {
  for (std::int32_t number = 1;; ++number) {
    if (std::string name = "type " + std::to_string(number); !has_type_called(instance, name)) return name;
  }
}

}  // namespace

void apply_preset(Instance& instance, const VehiclePreset& preset, TypeIndex type) {
  const bool has_items = std::any_of(instance.customers.begin(), instance.customers.end(),
                                     [](const Customer& one) { return !one.items.empty(); });
  if (!has_items && !floor_unit_named(instance.unit)) instance.unit = "cm";
  const FloorUnit unit = known_unit(instance);
  set_side(instance, type, &Vehicle::width, from_millimetres(preset.width_mm, unit));
  set_side(instance, type, &Vehicle::length, from_millimetres(preset.length_mm, unit));
  instance.vehicles[type].capacity = preset_capacity(instance, preset, type);
}

Load preset_capacity(const Instance& instance, const VehiclePreset& preset, TypeIndex type) {
  const double kilograms = instance.weight_unit.empty() ? 1 : sheet::kilograms_in(instance.weight_unit);
  if (kilograms == 0) return instance.vehicles[type].capacity;
  return Load(static_cast<std::int64_t>(static_cast<double>(preset.capacity_kg.raw()) / kilograms));
}

void set_side(Instance& instance, TypeIndex type, Length Vehicle::*side, Length size) {
  for (Vehicle& vehicle : instance.vehicles) {
    if (vehicle.width == Length()) vehicle.width = vehicle.length = size;
  }
  instance.vehicles[type].*side = size;
}

void add_type(Instance& instance, TypeIndex like) {
  if (instance.vehicles[like].id.empty()) instance.vehicles[like].id = free_type_name(instance);
  Vehicle added = instance.vehicles[like];
  added.id = free_type_name(instance);
  added.count = 1;
  added.meta.clear();
  instance.vehicles.push_back(std::move(added));
}

void remove_type(Instance& instance, TypeIndex type) {
  std::vector<std::string> bound;
  for (const Customer& customer : instance.customers) {
    if (customer.vehicles == std::vector{type}) bound.push_back(customer.id);
  }
  if (!bound.empty()) {
    throw InputError(in_quotes(instance.vehicles[type].id),
                     "it is the only type for " + some_in_quotes(bound),
                     "Let them take another first, under Customers.");
  }
  instance.vehicles.erase(instance.vehicles.begin() + type);
  for (Customer& customer : instance.customers) {
    std::erase(customer.vehicles, type);
    for (TypeIndex& other : customer.vehicles) other -= other > type ? 1 : 0;
    if (customer.vehicles.size() == instance.vehicles.size()) customer.vehicles.clear();
  }
}

void rename_type(Instance& instance, TypeIndex type, std::string_view name) {
  name = trimmed(name);
  if (name == instance.vehicles[type].id) return;
  if (name.empty() || has_type_called(instance, name))
    throw InputError("Name", name.empty() ? "it is empty" : "another type is called " + in_quotes(name),
                     "Give each type a name of its own.");
  instance.vehicles[type].id = name;
}

void toggle_type_of(Instance& instance, CustomerIndex customer, TypeIndex type) {
  Customer& site = instance.customers[customer];
  std::vector<TypeIndex> types;
  for (TypeIndex one = 0; one < count_of(instance.vehicles); ++one) {
    if (accepts(site, one) != (one == type)) types.push_back(one);
  }
  if (types.empty())
    throw InputError(customer_called(site.id), "it would take no vehicle at all",
                     "Allow another type first.");
  if (types.size() == instance.vehicles.size()) types.clear();
  site.vehicles = std::move(types);
}

void set_axles(Vehicle& vehicle, bool given) {
  vehicle.axles.clear();
  if (!given) return;
  const auto tenths = [](auto whole, std::int64_t count) {
    return decltype(whole)(whole.raw() / 10 * count);
  };
  const Load capacity = std::max(vehicle.capacity, Load(10));
  vehicle.axles = {{tenths(vehicle.length, -1), tenths(capacity, 10), tenths(capacity, 6)},
                   {tenths(vehicle.length, 7), tenths(capacity, 12), tenths(capacity, 4)}};
}

}  // namespace hazroute::web
