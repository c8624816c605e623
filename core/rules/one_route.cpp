#include "rules/one_route.hpp"

#include <algorithm>

#include "model/distance.hpp"
#include "model/fleet.hpp"
#include "model/timetable.hpp"
#include "rules/segment.hpp"

namespace hazroute {
namespace {

RouteRefusal refusal_in_any_order(const Instance& instance, const Route& route) {
  Freight freight;
  for (const CustomerIndex customer : route.customers) {
    if (!accepts(instance.customers[customer], route.type)) return RouteRefusal::access;
    freight += freight_of(instance, instance.customers[customer]);
  }
  return refusal_of(freight, capacity_of(vehicle_of(instance, route)));
}

RouteRefusal refusal_of_order(const Instance& instance, const Route& route) {
  const Vehicle& vehicle = vehicle_of(instance, route);
  const auto exceeds = [](double value, std::optional<double> limit) {
    return limit && value > *limit + search_slack;
  };
  const Timetable timetable = timetable_of(instance, route.customers);
  for (std::size_t stop = 0; stop < route.customers.size(); ++stop) {
    if (exceeds(timetable.calls[stop].arrives, window_of(instance, route.customers[stop]).closes))
      return RouteRefusal::hours;
  }
  if (exceeds(timetable.returns, window_of(instance, depot_index(instance)).closes))
    return RouteRefusal::hours;
  if (exceeds(timetable.duration(), vehicle.max_duration)) return RouteRefusal::shift;
  return exceeds(route_distance(instance, route.customers), vehicle.max_distance) ? RouteRefusal::distance
                                                                                  : RouteRefusal::none;
}

}  // namespace

RouteRefusal refusal_of(const Instance& instance, const Route& route) {
  const RouteRefusal refusal = refusal_in_any_order(instance, route);
  return refusal != RouteRefusal::none ? refusal : refusal_of_order(instance, route);
}

std::vector<RouteWithStop> routes_with_stop(const Instance& instance, const Route& route,
                                            CustomerIndex customer) {
  const Tour& stops = route.customers;
  const auto place = [&](std::int32_t at) {
    return at < 0 || at == count_of(stops) ? depot_index(instance) : stops[at];
  };
  std::vector<std::pair<double, std::int32_t>> detours;
  for (std::int32_t at = 0; at <= count_of(stops); ++at) {
    detours.emplace_back(leg_distance(instance, place(at - 1), customer) +
                             leg_distance(instance, customer, place(at)) -
                             leg_distance(instance, place(at - 1), place(at)),
                         at);
  }
  std::sort(detours.begin(), detours.end());
  std::vector<RouteWithStop> allowed;
  RouteWithStop nearest;
  for (const auto& detour : detours) {
    RouteWithStop next{.route = {stops, {}, route.type}};
    next.route.customers.insert(next.route.customers.begin() + detour.second, customer);
    if (&detour == detours.data()) next.refusal = refusal_in_any_order(instance, next.route);
    if (next.refusal != RouteRefusal::none) return {next};
    next.refusal = refusal_of_order(instance, next.route);
    if (next.refusal == RouteRefusal::none) {
      allowed.push_back(std::move(next));
    } else if (next.refusal > nearest.refusal) {
      nearest = std::move(next);
    }
  }
  if (allowed.empty()) allowed.push_back(std::move(nearest));
  return allowed;
}

}  // namespace hazroute
