// An instance as its author wrote it: plain data that can be copied, compared and edited.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/meta.hpp"
#include "model/segregation.hpp"
#include "model/units.hpp"

namespace hazroute {

// With Geometry::geographic, x is the longitude and y the latitude, in degrees.
struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

// In minutes from midnight.
struct Window {
  double opens = 0;
  double closes = 0;
  bool operator==(const Window&) const = default;
};

struct Item {
  Length width{};
  Length length{};
  std::vector<ClassIndex> classes{};  // The primary hazard first.
  bool rotatable = true;              // Matters only with Instance::rotation.
  std::optional<Load> weight{};       // Gross.
  std::string un_number{};            // "UN1203".
  std::string product{};              // See same_product in model/goods.hpp.
  // These two give the item's points under ADR 1.1.3.6 (hazards/points.hpp).
  std::optional<std::int32_t> transport_category{};  // 0 to 4.
  std::optional<Load> net_quantity{};                // Litres or net kilograms, whatever the unit of weight.
  Meta meta{};
  bool operator==(const Item&) const = default;
};

struct Customer {
  std::string id{};
  Point position{};
  Load demand{};  // The whole weight: that of its items, and of any goods that take no floor.
  std::vector<Item> items{};
  std::string site{};  // For one of several visits, the id of the customer that was split into them.
  Meta meta{};
  std::optional<Window> window{};     // Service starts within it. A vehicle that is early waits.
  double service_time = 0;            // Minutes.
  std::vector<TypeIndex> vehicles{};  // The types that may serve it. Empty: all.
  bool operator==(const Customer&) const = default;
};

struct Depot {
  Point position{};
  Meta meta{};
  std::string name{};
  std::optional<Window> window{};  // Vehicles leave and return within it.
  bool operator==(const Depot&) const = default;
};

// An axle, or a group of them at its middle.
struct Axle {
  Length position{};  // Along the floor, as y. A front axle under the cab has a negative one.
  Load limit{};
  Load unladen{};  // What the empty vehicle puts on it.
  bool operator==(const Axle&) const = default;
};

// A type of vehicle. On the floor, x runs across the width and y from the front wall (0) to the door
// (length).
struct Vehicle {
  Length width{};  // Width and length are 0 when an instance without items gives no floor.
  Length length{};
  Load capacity{};
  std::optional<std::int32_t> count{};       // Absent: unlimited.
  std::optional<std::int32_t> max_points{};  // Under ADR 1.1.3.6. Absent: no limit.
  Meta meta{};
  std::string id{};  // May be empty if it is the only type.
  // A route costs the first, and the second for each unit of distance.
  double fixed_cost = 0;
  double distance_cost = 1;
  std::optional<double> max_distance{};
  std::optional<double> max_duration{};  // The shift: minutes of driving, service and waiting.
  // These two advise on a finished load (packing/load_weights.hpp), and do not bind the search.
  std::optional<Length> centre_of_gravity{};  // Where along the floor it should be.
  std::vector<Axle> axles{};                  // None, or the front and the rear.
  bool operator==(const Vehicle&) const = default;
};

struct Day {
  std::string date{};               // As written; only for printing.
  std::optional<double> speed{};    // Distance units an hour. Absent: 60, so a leg's minutes are its length.
  std::vector<double> durations{};  // Minutes, laid out as Instance::distances. They overrule the speed.
  bool operator==(const Day&) const = default;
};

enum class Service : std::uint8_t { delivery, collection };
// `none`: there are no positions, only a distance matrix.
enum class Geometry : std::uint8_t { planar, geographic, none };
// `dimacs` cuts each leg to one decimal.
enum class Rounding : std::uint8_t { none, nearest, dimacs };

struct Instance {
  std::string name{};
  // Each unit is empty where it is not known.
  std::string unit{};        // Of floor sizes.
  std::string shown_unit{};  // Sizes are printed and typed in this one; empty: in `unit`.
  std::string weight_unit{};
  std::string distance_unit{};               // Of `distances`, or else of planar positions.
  std::vector<Vehicle> vehicles{Vehicle{}};  // Never empty.
  std::vector<std::string> classes{};        // As the author wrote them, whatever the rules.
  std::optional<Length> safety_distance{};
  // The author's own. hazards/conflicts.hpp adds those that follow from the rules.
  std::vector<Conflict> conflicts{};
  std::optional<Rules> rules{};
  ClassChoices readings{};  // Where the rules' own reading of a class is missing or was overruled.
  bool rotation = false;
  bool unloading_order = false;
  Service service = Service::delivery;
  Geometry geometry = Geometry::planar;
  Rounding rounding = Rounding::none;
  Depot depot{};
  std::vector<Customer> customers{};
  // Row by row, (customers + 1)² entries with the depot first. Empty: distances come from the positions.
  std::vector<double> distances{};
  Meta meta{};
  Day day{};
  bool operator==(const Instance&) const = default;
};

// Where a function takes a place, the depot comes after the last customer.
inline CustomerIndex depot_index(const Instance& instance) { return count_of(instance.customers); }

inline Point position_of(const Instance& instance, CustomerIndex place) {
  return place == depot_index(instance) ? instance.depot.position : instance.customers[place].position;
}

}  // namespace hazroute
