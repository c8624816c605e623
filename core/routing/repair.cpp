#include "routing/repair.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "routing/giant_tour.hpp"
#include "routing/loaded_route.hpp"
#include "routing/stop.hpp"
#include "rules/fleet_use.hpp"

namespace hazroute {
namespace {

// A plan is wanted at once, and a farther route would hardly beat a new one.
constexpr std::int32_t routes_tried = 12;

struct Insertion {
  Cost added{};
  std::int32_t route = 0;
  std::int32_t position = 0;
};

// A route may keep its own type, or take one that is spare.
TypeSet types_open_to(const Problem& problem, const Plan& plan, TypeIndex own) {
  return FleetUse(problem.rules(), plan).spare().with(own);
}

Tour with_stop(Tour tour, CustomerIndex customer, std::int32_t position) {
  tour.insert(tour.begin() + position, customer);
  return tour;
}

std::optional<Insertion> cheapest_in(const Problem& problem, const Plan& plan, std::int32_t route,
                                     CustomerIndex customer) {
  const Tour& tour = plan.routes[route].customers;
  std::optional<Insertion> best;
  for (std::int32_t at = 0; at <= count_of(tour); ++at) {
    const Cost added = detour(problem, stop_at(problem, tour, at - 1), customer, stop_at(problem, tour, at));
    if (best && added >= best->added) continue;
    if (!problem.has_day_rules() || problem.rules().evaluate(with_stop(tour, customer, at)).allowed())
      best = {added, route, at};
  }
  return best;
}

Route loadable_part(const Problem& problem, const Packers& packers, const Tour& customers, TypeSet types) {
  if (std::optional<Route> whole = loaded_route(problem, packers, customers, types)) return std::move(*whole);
  Route part;
  for (const CustomerIndex customer : customers) {
    const Tour longer = with_stop(part.customers, customer, count_of(part.customers));
    if (std::optional<Route> route = loaded_route(problem, packers, longer, types)) part = std::move(*route);
  }
  return part;
}

}  // namespace

Plan repair(const Problem& problem, const Packers& packers, Work& work, const StalePlan& stale) {
  Plan plan;
  for (std::int32_t index = 0; index < count_of(stale.plan.routes); ++index) {
    const Route& old = stale.plan.routes[index];
    if (old.customers.empty()) continue;
    const bool holds = stale.valid[index] && problem.rules().allows_order(old.customers, old.type);
    Route route =
        holds ? old
              : loadable_part(problem, packers, old.customers, types_open_to(problem, stale.plan, old.type));
    if (!route.customers.empty()) plan.routes.push_back(std::move(route));
  }

  std::vector<bool> served(problem.customer_count());
  for (const CustomerIndex customer : giant_tour(plan)) served[customer] = true;
  for (CustomerIndex customer = 0; customer < problem.customer_count(); ++customer) {
    if (!served[customer]) insert_cheapest(problem, packers, work, plan, customer);
  }
  return plan;
}

void insert_cheapest(const Problem& problem, const Packers& packers, Work& work, Plan& plan,
                     CustomerIndex customer) {
  work.charge(200 + 8 * std::int64_t{problem.customer_count()});
  const RouteRules& rules = problem.rules();
  std::vector<Insertion> insertions;
  for (std::int32_t route = 0; route < count_of(plan.routes); ++route) {
    if (!rules.allows(rules.freight(plan.routes[route].customers) + rules.freight(customer))) continue;
    if (const std::optional<Insertion> cheapest = cheapest_in(problem, plan, route, customer))
      insertions.push_back(*cheapest);
  }
  std::sort(insertions.begin(), insertions.end(), [](const Insertion& a, const Insertion& b) {
    return std::tie(a.added, a.route) < std::tie(b.added, b.route);
  });
  if (count_of(insertions) > routes_tried) insertions.resize(routes_tried);

  for (const Insertion& insertion : insertions) {
    const Route& old = plan.routes[insertion.route];
    const Tour longer = with_stop(old.customers, customer, insertion.position);
    if (std::optional<Route> route =
            loaded_route(problem, packers, longer, types_open_to(problem, plan, old.type))) {
      plan.routes[insertion.route] = std::move(*route);
      return;
    }
  }
  plan.routes.push_back(route_alone(problem, packers, customer, FleetUse(rules, plan).spare()));
}

}  // namespace hazroute
