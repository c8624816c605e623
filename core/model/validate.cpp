#include "model/validate.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <string_view>

#include "model/decimal.hpp"
#include "model/equipment.hpp"
#include "model/error.hpp"
#include "model/goods.hpp"
#include "model/limits.hpp"
#include "model/ordinal.hpp"
#include "model/timetable.hpp"
#include "text/numbers.hpp"
#include "text/quote.hpp"

namespace hazroute {
namespace {

void at_most(std::size_t count, std::int32_t limit, const std::string& things) {
  if (count <= static_cast<std::size_t>(limit)) return;
  throw InputError("", "there are " + std::to_string(count) + " " + things,
                   "Use at most " + std::to_string(limit) + ".");
}

template <typename Amount>
void in_range(const std::string& place, const std::string& name, Amount value, Amount low, Amount high) {
  if (value >= low && value <= high) return;
  throw InputError(place, "the " + name + " is " + to_text(value),
                   "Give a number from " + to_text(low) + " to " + to_text(high) + ".");
}

void validate_size(const std::string& place, const std::string& name, Length size) {
  in_range(place, name, size, Length(1), limits::length);
}

void number_in_range(const std::string& place, const std::string& name, double value, double low,
                     double high) {
  if (value >= low && value <= high) return;
  throw InputError(place, "the " + name + " is " + number_text(value),
                   "Give a number from " + number_text(low) + " to " + number_text(high) + ".");
}

void validate_floor(const Instance& instance, const std::string& place, const Vehicle& vehicle) {
  if (vehicle.width != Length() || vehicle.length != Length()) {
    validate_size(place, "width", vehicle.width);
    validate_size(place, "length", vehicle.length);
    return;
  }
  for (const Customer& customer : instance.customers) {
    if (customer.items.empty()) continue;
    throw InputError(place, "it has no floor, but " + customer_called(customer.id) + " has items",
                     "Give the vehicle a width and a length.");
  }
  for (const Vehicle& other : instance.vehicles) {
    if (other.width != Length())
      throw InputError(place, "it has no floor, but another type has one",
                       "Give a floor to all types, or to none.");
  }
}

void validate_axles(const std::string& place, const Vehicle& vehicle) {
  if (vehicle.centre_of_gravity)
    in_range(place, "centre of gravity", *vehicle.centre_of_gravity, Length(), vehicle.length);
  if (vehicle.axles.empty()) return;
  if (vehicle.axles.size() != 2 || vehicle.axles[0].position >= vehicle.axles[1].position) {
    throw InputError(place, "its axles are not a front one and then a rear one",
                     "Give two, by their distance behind the front wall. A group of axles counts as one.");
  }
  for (const Axle& axle : vehicle.axles) {
    in_range(place, "position of an axle", axle.position, -limits::length, limits::length);
    in_range(place, "limit of an axle", axle.limit, Load(1), limits::load);
    in_range(place, "unladen weight on an axle", axle.unladen, Load(), axle.limit - Load(1));
  }
}

void validate_vehicle(const Instance& instance, const Vehicle& vehicle) {
  const std::string place = vehicle.id.empty() ? "vehicle" : "vehicle " + in_quotes(vehicle.id);
  in_range(place, "capacity", vehicle.capacity, Load(1), limits::load);
  if (vehicle.count && *vehicle.count < 1) {
    throw InputError(place, "the count is " + std::to_string(*vehicle.count),
                     "Give at least 1, or leave it out for an unlimited fleet.");
  }
  if (vehicle.max_points && *vehicle.max_points < 0) {
    throw InputError(place, "the limit on points is negative", "Give 1000, or leave it out.");
  }
  number_in_range(place, "fixed cost", vehicle.fixed_cost, 0, limits::price);
  number_in_range(place, "cost of distance", vehicle.distance_cost, 0, limits::price);
  number_in_range(place, "limit on distance", vehicle.max_distance.value_or(0), 0, limits::coordinate);
  number_in_range(place, "shift", vehicle.max_duration.value_or(0), 0, limits::minutes);
  validate_floor(instance, place, vehicle);
  validate_axles(place, vehicle);
}

void validate_fleet(const Instance& instance) {
  if (instance.vehicles.empty()) throw InputError("vehicles", "there are none", "Give at least one type.");
  at_most(instance.vehicles.size(), limits::vehicle_types, "types of vehicle");
  std::set<std::string_view> seen;
  for (const Vehicle& vehicle : instance.vehicles) {
    if ((vehicle.id.empty() && instance.vehicles.size() > 1) || !seen.insert(vehicle.id).second) {
      throw InputError(
          "vehicle type number " + std::to_string(&vehicle - instance.vehicles.data() + 1),
          vehicle.id.empty() ? "it has no id" : "another type is called " + in_quotes(vehicle.id) + " too",
          "Give each type an id of its own.");
    }
    validate_vehicle(instance, vehicle);
  }
  for (const Customer& customer : instance.customers) {
    for (const TypeIndex type : customer.vehicles) {
      if (type >= 0 && type < count_of(instance.vehicles) && !instance.vehicles[type].id.empty()) continue;
      throw InputError(customer_called(customer.id), "it asks for a type of vehicle that the fleet lacks",
                       "Name one of the fleet's types.");
    }
  }
}

void validate_window(const std::string& place, std::optional<Window> window) {
  if (!window) return;
  number_in_range(place, "opening time", window->opens, 0, limits::minutes);
  number_in_range(place, "closing time", window->closes, 0, limits::minutes);
  if (window->opens <= window->closes) return;
  throw InputError(
      place,
      "it closes at " + clock_text(window->closes) + ", before it opens at " + clock_text(window->opens),
      "Correct the hours. Past midnight, count on: 26:00 is two in the morning.");
}

void validate_times(const Instance& instance) {
  validate_window("depot", instance.depot.window);
  for (const Customer& customer : instance.customers) {
    if (!customer.window && customer.service_time == 0) continue;
    validate_window(customer_called(customer.id), customer.window);
    number_in_range(customer_called(customer.id), "service time", customer.service_time, 0, limits::minutes);
  }
  number_in_range("", "speed", instance.day.speed.value_or(default_speed), 1e-6, limits::coordinate);
}

void validate_shown_unit(const Instance& instance) {
  if (instance.shown_unit.empty()) return;
  if (floor_unit_named(instance.shown_unit) && floor_unit_named(instance.unit)) return;
  throw InputError("shown_unit", "sizes cannot be converted into " + in_quotes(instance.shown_unit),
                   R"(Make both it and "unit" one of mm, cm, dm, m, in and ft.)");
}

void validate_class(const Instance& instance, const std::string& place, ClassIndex index) {
  if (index >= 0 && index < count_of(instance.classes)) return;
  throw InputError(place, "there is no class number " + std::to_string(index), "Use a declared class.");
}

void validate_classes(const Instance& instance) {
  at_most(instance.classes.size(), limits::classes, "classes");
  std::set<std::string_view> seen;
  for (const std::string& name : instance.classes) {
    if (name.empty()) throw InputError("classes", "a class has no name", "Name it, or remove it.");
    if (!seen.insert(name).second) {
      throw InputError("classes", in_quotes(name) + " is declared twice", "Remove one of the two.");
    }
  }
}

void validate_conflicts(const Instance& instance) {
  if (instance.safety_distance) {
    in_range("", "safety distance", *instance.safety_distance, Length(), limits::length);
  }
  for (const Conflict& conflict : instance.conflicts) {
    validate_class(instance, "conflicts", conflict.first);
    validate_class(instance, "conflicts", conflict.second);
    const std::string place = "the conflict between " + in_quotes(instance.classes[conflict.first]) +
                              " and " + in_quotes(instance.classes[conflict.second]);
    if (conflict.distance) in_range(place, "distance", *conflict.distance, Length(), limits::length);
    if (conflict.kind == ConflictKind::partial && !conflict.distance && !instance.safety_distance) {
      throw InputError(place, "it is partial but has no distance",
                       R"(Give it a "distance", or give the instance a "safety_distance".)");
    }
  }
}

void validate_readings(const Instance& instance) {
  at_most(instance.readings.size(), 10 * limits::classes, "readings of classes");
  for (const auto& reading : instance.readings) {
    const std::string place = "the reading of " + in_quotes(reading.first);
    if (!instance.rules) throw InputError(place, "there are no rules", R"(Add "rules", or remove it.)");
    const std::vector<std::string>& known = instance.rules->classes;
    for (const std::string& name : reading.second) {
      if (std::find(known.begin(), known.end(), name) != known.end()) continue;
      throw InputError(place, "the rules have no class " + in_quotes(name),
                       "Use one of " + some_in_quotes(known, 40) + ".");
    }
  }
}

void validate_position(const Instance& instance, const std::string& place, Point position) {
  if (instance.geometry == Geometry::geographic) {
    if (std::abs(position.y) <= 90 && std::abs(position.x) <= 180) return;
    throw InputError(place, "the position is not on the globe",
                     "Give a latitude from -90 to 90 and a longitude from -180 to 180, in degrees.");
  }
  if (std::abs(position.x) <= limits::coordinate && std::abs(position.y) <= limits::coordinate) return;
  throw InputError(place, "the position is too far out", "Keep coordinates between -1e12 and 1e12.");
}

void validate_amounts(const std::string& place, const Item& item) {
  if (item.weight) in_range(place, "weight", *item.weight, Load(), limits::load);
  if (item.net_quantity) in_range(place, "net quantity", *item.net_quantity, Load(), limits::net_quantity);
  if (item.transport_category && (*item.transport_category < 0 || *item.transport_category > 4)) {
    throw InputError(place, "the transport category is " + std::to_string(*item.transport_category),
                     "Give 0, 1, 2, 3 or 4.");
  }
}

void validate_demand(const Customer& customer) {
  if (items_weight(customer) <= customer.demand) return;
  throw InputError(customer_called(customer.id),
                   "its items weigh more than its demand of " + to_text(customer.demand),
                   "The demand is the whole weight: raise it, or leave it out.");
}

void validate_items(const Instance& instance) {
  std::size_t items = 0;
  for (const Customer& customer : instance.customers) items += customer.items.size();
  at_most(items, limits::items, "items");
  for (const Customer& customer : instance.customers) {
    for (std::int32_t number = 0; number < count_of(customer.items); ++number) {
      const Item& item = customer.items[number];
      const std::string place = customer_called(customer.id) + ", " + nth_item(number);
      validate_size(place, "width", item.width);
      validate_size(place, "length", item.length);
      if (count_of(item.classes) > limits::classes_per_item) {
        throw InputError(place, "it has " + std::to_string(item.classes.size()) + " classes",
                         "Give an item at most " + std::to_string(limits::classes_per_item) + ".");
      }
      for (const ClassIndex index : item.classes) validate_class(instance, place, index);
      std::vector<ClassIndex> sorted = item.classes;
      std::sort(sorted.begin(), sorted.end());
      if (const auto twice = std::adjacent_find(sorted.begin(), sorted.end()); twice != sorted.end()) {
        throw InputError(place, "it has the class " + in_quotes(instance.classes[*twice]) + " twice",
                         "Remove one of the two.");
      }
      validate_amounts(place, item);
    }
    validate_demand(customer);
  }
  at_most(hazards_of(instance).examples.size() - 1, limits::class_combinations,
          "different combinations of classes");
}

void validate_customers(const Instance& instance) {
  if (instance.customers.empty()) throw InputError("", "there are no customers", "Add at least one.");
  at_most(instance.customers.size(), limits::customers, "customers");
  std::set<std::string_view> seen;
  for (const Customer& customer : instance.customers) {
    if (customer.id.empty()) {
      throw InputError("customer number " + std::to_string(seen.size() + 1), "the id is empty",
                       "Give each customer an id of its own.");
    }
    const std::string place = customer_called(customer.id);
    if (!seen.insert(customer.id).second) {
      throw InputError(place, "two customers have this id", "Give each customer an id of its own.");
    }
    in_range(place, "demand", customer.demand, Load(), limits::load);
    validate_position(instance, place, customer.position);
  }
}

// `what` is "distance" or "duration".
void validate_matrix(const Instance& instance, const std::vector<double>& matrix, const std::string& what) {
  const std::size_t places = instance.customers.size() + 1;
  if (!matrix.empty() && matrix.size() != places * places) {
    throw InputError(what + "s", "there are " + std::to_string(matrix.size()) + " entries",
                     "Give " + std::to_string(places) + " rows of as many numbers, with the depot first.");
  }
  const auto name = [&](std::size_t place) {
    return place == 0 ? "the depot" : customer_called(instance.customers[place - 1].id);
  };
  for (std::size_t entry = 0; entry < matrix.size(); ++entry) {
    if (matrix[entry] >= 0 && matrix[entry] <= limits::coordinate) continue;
    throw InputError("the " + what + " from " + name(entry / places) + " to " + name(entry % places),
                     matrix[entry] < 0 ? "it is negative" : "it is too large",
                     "Give a number from 0 to 1e12.");
  }
}

void validate_distances(const Instance& instance) {
  if (instance.distances.empty() && instance.geometry == Geometry::none) {
    throw InputError("", "there are neither positions nor distances",
                     R"(Give every place "x" and "y", or "lat" and "lon", or give "distances".)");
  }
  validate_matrix(instance, instance.distances, "distance");
  validate_matrix(instance, instance.day.durations, "duration");
}

}  // namespace

void validate(const Instance& instance) {
  validate_customers(instance);
  validate_position(instance, "depot", instance.depot.position);
  validate_fleet(instance);
  validate_times(instance);
  validate_shown_unit(instance);
  validate_classes(instance);
  validate_conflicts(instance);
  validate_readings(instance);
  validate_items(instance);
  validate_distances(instance);
}

}  // namespace hazroute
