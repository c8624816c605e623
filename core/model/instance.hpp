// An instance as its author wrote it: plain data that can be copied, compared and edited.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/units.hpp"

namespace hazroute {

// Users' own data as compact JSON text, carried along unread; empty when there is none.
using Meta = std::string;

// With Geometry::geographic, x is the longitude and y the latitude, in degrees.
struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

struct Item {
  Length width{};
  Length length{};
  std::vector<ClassIndex> classes{};
  bool rotatable = true;  // Matters only with Instance::rotation.
  Meta meta{};
  bool operator==(const Item&) const = default;
};

struct Customer {
  std::string id{};
  Point position{};
  Load demand{};
  std::vector<Item> items{};
  Meta meta{};
  bool operator==(const Customer&) const = default;
};

struct Depot {
  Point position{};
  Meta meta{};
  bool operator==(const Depot&) const = default;
};

// On the floor, x runs across the width and y from the front wall (0) to the door (length).
struct Vehicle {
  Length width{};  // Width and length are 0 when an instance without items gives no floor.
  Length length{};
  Load capacity{};
  std::optional<std::int32_t> count{};  // Absent: unlimited.
  Meta meta{};
  bool operator==(const Vehicle&) const = default;
};

enum class ConflictKind : std::uint8_t { partial, total };

struct Conflict {
  ClassIndex first = 0;
  ClassIndex second = 0;
  ConflictKind kind = ConflictKind::partial;
  std::optional<Length> distance{};  // Absent: the instance's safety distance.
  Meta meta{};
  bool operator==(const Conflict&) const = default;
};

enum class Service : std::uint8_t { delivery, collection };
// `none`: there are no positions, only a distance matrix.
enum class Geometry : std::uint8_t { planar, geographic, none };
enum class Rounding : std::uint8_t { none, nearest };

struct Instance {
  std::string name{};
  std::string unit{};  // Of floor sizes only.
  Vehicle vehicle{};
  std::vector<std::string> classes{};
  std::optional<Length> safety_distance{};
  std::vector<Conflict> conflicts{};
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
  bool operator==(const Instance&) const = default;
};

// Where a function takes a place, the depot comes after the last customer.
inline CustomerIndex depot_index(const Instance& instance) { return count_of(instance.customers); }

inline Point position_of(const Instance& instance, CustomerIndex place) {
  return place == depot_index(instance) ? instance.depot.position : instance.customers[place].position;
}

}  // namespace hazroute
