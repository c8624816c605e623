#include "check/checker.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "check/day_check.hpp"
#include "check/findings.hpp"
#include "check/floor_check.hpp"
#include "hazards/points.hpp"
#include "model/amounts.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"

namespace hazroute {
namespace {

using check::Findings;
using check::item_words;
using check::vehicle_words;

// The first stop of each customer on a route.
using Stops = std::map<CustomerIndex, std::int32_t>;

bool exists(const Instance& instance, CustomerIndex customer) {
  return customer >= 0 && customer < count_of(instance.customers);
}

Stops check_stops(const Instance& instance, const Route& route, std::int32_t number, Findings& findings) {
  Stops stops;
  for (std::int32_t stop = 0; stop < count_of(route.customers); ++stop) {
    const CustomerIndex customer = route.customers[stop];
    if (exists(instance, customer)) {
      stops.emplace(customer, stop);
    } else {
      findings.add(
          {ViolationKind::unknown_customer,
           vehicle_words(number) + ": stop " + std::to_string(stop + 1) + " is no customer of the instance.",
           number});
    }
  }
  return stops;
}

void check_weight(const Instance& instance, const Vehicle& vehicle, const Stops& stops, std::int32_t number,
                  Findings& findings) {
  static_assert(limits::load.raw() <= INT64_MAX / limits::customers);
  Load load;
  std::vector<CustomerIndex> customers;
  for (const auto& stop : stops) {
    load += instance.customers[stop.first].demand;
    customers.push_back(stop.first);
  }
  if (load <= vehicle.capacity) return;
  findings.add({ViolationKind::over_capacity,
                vehicle_words(number) + ": it carries " + weight_text(instance, load) +
                    ", over the capacity of " + weight_text(instance, vehicle.capacity) + ".",
                number, customers});
}

void check_points(const Instance& instance, const Vehicle& vehicle, const Stops& stops, std::int32_t number,
                  Findings& findings) {
  if (!vehicle.max_points) return;
  std::vector<CustomerIndex> customers;
  for (const auto& stop : stops) customers.push_back(stop.first);
  const PointCount count = points_of(instance, customers);
  if (within(count, *vehicle.max_points)) return;
  const std::string limit = "the limit of " + std::to_string(*vehicle.max_points);
  std::string fault = "it carries " + to_text(count.points) + " ADR points, over " + limit;
  if (count.never_exempt > 0) {
    fault = "it carries goods of transport category 0, which are never within " + limit + " ADR points";
  } else if (count.uncounted > 0) {
    fault = "it carries dangerous goods without a transport category or a net quantity, so " + limit +
            " ADR points cannot be checked";
  }
  findings.add({ViolationKind::over_points, vehicle_words(number) + ": " + fault + ".", number, customers});
}

// Whether the placements are exactly the items of the stops. Returns those that are.
std::vector<check::Loaded> check_items(const Instance& instance, const Route& route, const Stops& stops,
                                       std::int32_t number, Findings& findings) {
  const auto report = [&](ViolationKind kind, const std::string& text, std::vector<CustomerIndex> customers,
                          std::vector<std::int32_t> placements) {
    findings.add(
        {kind, vehicle_words(number) + ": " + text, number, std::move(customers), std::move(placements)});
  };
  std::vector<check::Loaded> loaded;
  std::set<std::pair<CustomerIndex, std::int32_t>> placed;
  for (std::int32_t index = 0; index < count_of(route.placements); ++index) {
    const CustomerIndex customer = route.placements[index].customer;
    const std::int32_t item = route.placements[index].item;
    if (!exists(instance, customer) || item < 0 || item >= count_of(instance.customers[customer].items)) {
      report(ViolationKind::foreign_item,
             "placement " + std::to_string(index) + " is no item of the instance.", {}, {});
    } else if (!stops.contains(customer)) {
      report(ViolationKind::foreign_item,
             item_words(instance, customer, item) + " is on board, but the vehicle does not stop there.",
             {customer}, {index});
    } else if (!placed.emplace(customer, item).second) {
      report(ViolationKind::item_repeated, item_words(instance, customer, item) + " is placed again.",
             {customer}, {index});
    } else {
      loaded.push_back({index, stops.at(customer)});
    }
  }
  for (const auto& stop : stops) {
    for (std::int32_t item = 0; item < count_of(instance.customers[stop.first].items); ++item) {
      if (placed.contains({stop.first, item})) continue;
      report(ViolationKind::item_missing, item_words(instance, stop.first, item) + " is not placed.",
             {stop.first}, {});
    }
  }
  return loaded;
}

void check_vehicle(const Instance& instance, const ConflictTable& conflicts, const Route& route,
                   std::int32_t number, Findings& findings) {
  const Stops stops = check_stops(instance, route, number, findings);
  check_weight(instance, vehicle_of(instance, route), stops, number, findings);
  check_points(instance, vehicle_of(instance, route), stops, number, findings);
  check::check_day(instance, route, number, findings);
  const std::vector<check::Loaded> loaded = check_items(instance, route, stops, number, findings);
  check::check_floor(instance, conflicts, route, number, loaded, findings);
}

void check_visits(const Instance& instance, const Plan& plan, Findings& findings) {
  std::vector<std::optional<std::int32_t>> visitor(instance.customers.size());
  for (std::int32_t number = 0; number < count_of(plan.routes); ++number) {
    for (const CustomerIndex customer : plan.routes[number].customers) {
      if (!exists(instance, customer)) continue;
      if (const auto earlier = visitor[customer]) {
        findings.add({ViolationKind::customer_repeated,
                      vehicle_words(number) + ": " + customer_called(instance.customers[customer].id) +
                          " was already visited, by vehicle " + std::to_string(*earlier + 1) + ".",
                      number,
                      {customer}});
      } else {
        visitor[customer] = number;
      }
    }
  }
  for (CustomerIndex customer = 0; customer < count_of(instance.customers); ++customer) {
    if (visitor[customer]) continue;
    findings.add({ViolationKind::customer_missing,
                  "No vehicle visits " + customer_called(instance.customers[customer].id) + ".",
                  std::nullopt,
                  {customer}});
  }
}

void check_fleet(const Instance& instance, const Plan& plan, Findings& findings) {
  for (const Vehicle& vehicle : instance.vehicles) {
    const auto used = std::count_if(plan.routes.begin(), plan.routes.end(), [&](const Route& route) {
      return &vehicle_of(instance, route) == &vehicle &&
             (!route.customers.empty() || !route.placements.empty());
    });
    if (!vehicle.count || used <= *vehicle.count) continue;
    findings.add({ViolationKind::too_many_vehicles,
                  "The plan uses " + std::to_string(used) + " vehicles" +
                      (has_mixed_fleet(instance) ? " of " + type_called(vehicle) : "") +
                      ", but the fleet has only " + std::to_string(*vehicle.count) + "."});
  }
}

}  // namespace

std::vector<Violation> check_plan(const Instance& instance, const Plan& plan) {
  const ConflictTable conflicts(instance);
  Findings findings;
  check_visits(instance, plan, findings);
  check_fleet(instance, plan, findings);
  for (std::int32_t number = 0; number < count_of(plan.routes) && !findings.full(); ++number) {
    check_vehicle(instance, conflicts, plan.routes[number], number, findings);
  }
  return findings.take();
}

bool only_lacks_vehicles(std::span<const Violation> violations) {
  return !violations.empty() && std::all_of(violations.begin(), violations.end(), [](const Violation& one) {
    return one.kind == ViolationKind::too_many_vehicles;
  });
}

std::vector<Violation> check_route(const Instance& instance, const Route& route, std::int32_t number) {
  Findings findings;
  check_vehicle(instance, ConflictTable(instance), route, number, findings);
  return findings.take();
}

}  // namespace hazroute
