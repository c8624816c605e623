#include "routing/differences.hpp"

#include <algorithm>
#include <numeric>

#include "rules/fleet_use.hpp"

namespace hazroute {
namespace {

std::vector<std::int32_t> route_of_each(const Problem& problem, const Plan& plan) {
  std::vector<std::int32_t> routes(problem.customer_count());
  for (std::int32_t route = 0; route < count_of(plan.routes); ++route) {
    for (const CustomerIndex customer : plan.routes[route].customers) routes[customer] = route;
  }
  return routes;
}

// Names each customer's group by one of its routes in `base`.
std::vector<std::int32_t> group_of_each(const Problem& problem, const Plan& base, const Plan& other) {
  std::vector<std::int32_t> groups = route_of_each(problem, base);
  std::vector<std::int32_t> links(base.routes.size());
  std::iota(links.begin(), links.end(), 0);
  const auto root = [&links](std::int32_t route) {
    while (links[route] != route) route = links[route] = links[links[route]];
    return route;
  };
  for (const Route& route : other.routes) {
    const std::int32_t first = root(groups[route.customers.front()]);
    for (const CustomerIndex customer : route.customers) links[root(groups[customer])] = first;
  }
  for (std::int32_t& group : groups) group = root(group);
  return groups;
}

}  // namespace

Tour customers_on_other_routes(const Problem& problem, const Plan& plan, const Plan& other) {
  const std::vector<std::int32_t> route_in_other = route_of_each(problem, other);
  Tour customers;
  for (const Route& route : plan.routes) {
    const Tour& own = route.customers;
    const Route& twin = other.routes[route_in_other[own.front()]];
    const Tour& theirs = twin.customers;
    if (route.type != twin.type ||
        (own != theirs && !std::equal(own.begin(), own.end(), theirs.rbegin(), theirs.rend())))
      customers.insert(customers.end(), own.begin(), own.end());
  }
  return customers;
}

Plan better_groups(const Problem& problem, const Plan& base, const Plan& other) {
  struct Change {
    Cost cost{};
    std::vector<std::pair<TypeIndex, std::int32_t>> vehicles{};  // One more or less of a type.
    bool is_made = false;
  };
  const std::vector<std::int32_t> groups = group_of_each(problem, base, other);
  std::vector<Change> changes(base.routes.size());
  const auto change_of = [&](const Route& route) -> Change& { return changes[groups[route.customers[0]]]; };
  for (const Route& route : base.routes) {
    change_of(route).cost -= problem.route_cost(route);
    change_of(route).vehicles.emplace_back(route.type, -1);
  }
  for (const Route& route : other.routes) {
    change_of(route).cost += problem.route_cost(route);
    change_of(route).vehicles.emplace_back(route.type, 1);
  }
  FleetUse fleet(problem.rules(), base);
  for (Change& change : changes) {
    const std::int32_t excess = fleet.excess();
    for (const auto& one : change.vehicles) fleet.add(one.first, one.second);
    change.is_made = fleet.excess() < excess || (fleet.excess() == excess && change.cost < Cost());
    if (change.is_made) continue;
    for (const auto& one : change.vehicles) fleet.add(one.first, -one.second);
  }

  Plan plan;
  for (const Route& route : base.routes) {
    if (!change_of(route).is_made) plan.routes.push_back(route);
  }
  for (const Route& route : other.routes) {
    if (change_of(route).is_made) plan.routes.push_back(route);
  }
  return plan;
}

}  // namespace hazroute
