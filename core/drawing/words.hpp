// Sizes, weights, distances and classes as people read them on a drawing.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute::drawing {

// What weights and driven distances are measured in; empty where the instance does not say.
struct Units {
  std::string weight{};
  std::string distance{};
  bool priced = false;  // A plan's cost is then no distance.
};

// Between latitudes and longitudes, distances are in kilometres.
Units units_of(const Instance& instance);
// For stored data that keeps its units beside the instance: fills in those that the instance lacks.
void adopt_units(Instance& instance, const Units& units);

// With commas between the thousands: "12,480.5".
std::string number_words(double value, std::int32_t decimals);
// "1 vehicle", "4 vehicles".
std::string count_words(std::int64_t count, std::string_view noun);
std::string percent_words(double share);

// 0 if the unit is not metric.
std::int64_t units_per_metre(std::string_view unit);
// In the shown unit (model/amounts.hpp), and in metres where the unit is metric: "1.0 m" for 100 cm, "0.851
// m" for 851 mm.
std::string length_words(const Instance& instance, Length length);
// In the shown unit: "80 × 120 cm".
std::string size_words(const Instance& instance, Length width, Length length);
// Metres are given as kilometres.
std::string distance_words(double distance, const Units& units);
// Of a plan or a route: a distance, or "cost 1,234.50".
std::string cost_words(double cost, const Units& units);
// For an axis: "distance (km)", or "cost".
std::string cost_title(const Units& units);
std::string weight_words(Load load, const Units& units);
// "2,900 of 3,500 kg".
std::string load_words(Load load, Load capacity, const Units& units);

// What stands in the class's diamond: a few characters, different for classes that differ by more than their
// packing group.
std::string class_sign(const Instance& instance, ClassIndex hazard_class);
// The class or division of the UN system that a class names: "8" for "8 acids". Empty if it names none.
std::string un_class_of(const Instance& instance, ClassIndex hazard_class);
// As on a transport document: "3 (6.1, 8)", or "none".
std::string classes_words(const Instance& instance, const Item& item);
// In a sentence: "class 8", but "acids".
std::string class_words(const Instance& instance, ClassIndex hazard_class);

// A customer's place in the route, from 1; empty if it is not on it.
std::string stop_number(const Route& route, CustomerIndex customer);
// As the printed sheet names an item: "3b" is the second item of the third stop.
std::string item_number(const Route& route, const Placement& placement);

// Of a route in any plan: customers and items that the instance lacks count for nothing.
Load route_load(const Instance& instance, const Route& route);
Tour known_stops(const Instance& instance, const Route& route);
double known_distance(const Instance& instance, const Route& route);
double floor_share(const Instance& instance, const Route& route);
bool is_known(const Instance& instance, CustomerIndex customer);
bool is_known(const Instance& instance, const Placement& placement);

}  // namespace hazroute::drawing
