// The vehicle types of an instance, and what a plan costs and needs of them.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

// A faulty plan may name a type that there is not. The first stands in, so that the route can be drawn.
inline const Vehicle& vehicle_of(const Instance& instance, const Route& route) {
  return instance.vehicles[route.type >= 0 && route.type < count_of(instance.vehicles) ? route.type : 0];
}

inline bool accepts(const Customer& customer, TypeIndex type) {
  const std::vector<TypeIndex>& types = customer.vehicles;
  return types.empty() || std::find(types.begin(), types.end(), type) != types.end();
}

inline bool has_mixed_fleet(const Instance& instance) { return instance.vehicles.size() > 1; }
// Whether a route can cost anything but its distance.
bool has_prices(const Instance& instance);
bool limits_distance(const Instance& instance);
// Whether it has opening hours, a shift, a limit on distance, several types or prices.
bool has_day_rules(const Instance& instance);

// The type with the largest floor, or without floors the greatest capacity, of those that the customer
// accepts.
TypeIndex roomiest_type(const Instance& instance, const Customer& customer = {});
inline const Vehicle& roomiest_vehicle(const Instance& instance) {
  return instance.vehicles[roomiest_type(instance)];
}
// The type itself, if no earlier one has the same floor.
TypeIndex first_type_with_floor_of(const Instance& instance, TypeIndex type);
// Of all types together. Absent: unlimited.
std::optional<std::int32_t> fleet_count(const Instance& instance);
// The greatest limit of any type. Absent: no type has one.
std::optional<std::int32_t> points_limit(const Instance& instance);
// `the type "7.5 t"`, or "the vehicle" if it has no name.
std::string type_called(const Vehicle& vehicle);

// An empty route costs nothing.
double route_cost(const Instance& instance, const Route& route);
double plan_cost(const Instance& instance, const Plan& plan);

// The routes for which the fleet has no vehicle, in order: of each type, those with the fewest stops.
std::vector<std::int32_t> extra_routes(const Instance& instance, const Plan& plan);
// Their customers. Only with day rules: otherwise a plan is judged by its vehicles alone.
Tour sites_left_over(const Instance& instance, const Plan& plan);

}  // namespace hazroute
