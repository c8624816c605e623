#include "model/fleet.hpp"

#include <tuple>

#include "model/distance.hpp"
#include "model/timetable.hpp"
#include "text/quote.hpp"

namespace hazroute {

bool has_prices(const Instance& instance) {
  return std::any_of(instance.vehicles.begin(), instance.vehicles.end(),
                     [](const Vehicle& one) { return one.fixed_cost != 0 || one.distance_cost != 1; });
}

bool limits_distance(const Instance& instance) {
  return std::any_of(instance.vehicles.begin(), instance.vehicles.end(),
                     [](const Vehicle& one) { return one.max_distance.has_value(); });
}

bool has_day_rules(const Instance& instance) {
  return has_mixed_fleet(instance) || has_prices(instance) || limits_distance(instance) ||
         limits_time(instance);
}

TypeIndex roomiest_type(const Instance& instance, const Customer& customer) {
  const auto room = [&](TypeIndex type) {
    const Vehicle& vehicle = instance.vehicles[type];
    return std::tuple(accepts(customer, type), to_units(vehicle.width) * to_units(vehicle.length),
                      vehicle.capacity);
  };
  TypeIndex roomiest = 0;
  for (TypeIndex type = 1; type < count_of(instance.vehicles); ++type) {
    if (room(type) > room(roomiest)) roomiest = type;
  }
  return roomiest;
}

TypeIndex first_type_with_floor_of(const Instance& instance, TypeIndex type) {
  const Vehicle& own = instance.vehicles[type];
  TypeIndex first = 0;
  while (instance.vehicles[first].width != own.width || instance.vehicles[first].length != own.length)
    ++first;
  return first;
}

std::optional<std::int32_t> fleet_count(const Instance& instance) {
  std::int64_t count = 0;
  for (const Vehicle& vehicle : instance.vehicles) {
    if (!vehicle.count) return std::nullopt;
    count += *vehicle.count;
  }
  return static_cast<std::int32_t>(std::min<std::int64_t>(count, INT32_MAX));
}

std::optional<std::int32_t> points_limit(const Instance& instance) {
  std::optional<std::int32_t> limit;
  for (const Vehicle& vehicle : instance.vehicles) limit = std::max(limit, vehicle.max_points);
  return limit;
}

std::string type_called(const Vehicle& vehicle) {
  return vehicle.id.empty() ? "the vehicle" : "the type " + in_quotes(vehicle.id);
}

double route_cost(const Instance& instance, const Route& route) {
  if (route.customers.empty()) return 0;
  const Vehicle& vehicle = vehicle_of(instance, route);
  return vehicle.fixed_cost + vehicle.distance_cost * route_distance(instance, route.customers);
}

double plan_cost(const Instance& instance, const Plan& plan) {
  double total = 0;
  for (const Route& route : plan.routes) total += route_cost(instance, route);
  return total;
}

std::vector<std::int32_t> extra_routes(const Instance& instance, const Plan& plan) {
  std::vector<std::int32_t> extra;
  std::vector<std::int32_t> routes;
  for (const Vehicle& vehicle : instance.vehicles) {
    if (!vehicle.count) continue;
    routes.clear();
    for (std::int32_t index = 0; index < count_of(plan.routes); ++index) {
      const Route& route = plan.routes[index];
      const bool is_used = !route.customers.empty() || !route.placements.empty();
      if (is_used && &vehicle_of(instance, route) == &vehicle) routes.push_back(index);
    }
    if (count_of(routes) <= *vehicle.count) continue;
    std::stable_sort(routes.begin(), routes.end(), [&plan](std::int32_t a, std::int32_t b) {
      return plan.routes[a].customers.size() > plan.routes[b].customers.size();
    });
    extra.insert(extra.end(), routes.begin() + *vehicle.count, routes.end());
  }
  std::sort(extra.begin(), extra.end());
  return extra;
}

Tour sites_left_over(const Instance& instance, const Plan& plan) {
  const std::vector<std::int32_t> extra = extra_routes(instance, plan);
  Tour sites;
  if (extra.empty() || !has_day_rules(instance)) return sites;
  for (const std::int32_t index : extra) {
    const Tour& customers = plan.routes[index].customers;
    sites.insert(sites.end(), customers.begin(), customers.end());
  }
  return sites;
}

}  // namespace hazroute
