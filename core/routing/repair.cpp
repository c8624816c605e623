#include "routing/repair.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "routing/giant_tour.hpp"
#include "routing/loaded_route.hpp"
#include "routing/stop.hpp"

namespace hazroute {
namespace {

// A plan is wanted at once, and a farther route would hardly beat a new one.
constexpr std::int32_t routes_tried = 12;

struct Insertion {
  Cost added{};
  std::int32_t route = 0;
  std::int32_t position = 0;
};

Insertion cheapest_in(const Problem& problem, const Plan& plan, std::int32_t route, CustomerIndex customer) {
  const Tour& tour = plan.routes[route].customers;
  Insertion best;
  for (std::int32_t at = 0; at <= count_of(tour); ++at) {
    const Cost added = detour(problem, stop_at(problem, tour, at - 1), customer, stop_at(problem, tour, at));
    if (at == 0 || added < best.added) best = {added, route, at};
  }
  return best;
}

Route loadable_part(const Problem& problem, Packer& packer, const Tour& customers) {
  if (std::optional<Route> whole = loaded_route(problem, packer, customers)) return std::move(*whole);
  Route part;
  for (const CustomerIndex customer : customers) {
    Tour longer = part.customers;
    longer.push_back(customer);
    if (std::optional<Route> route = loaded_route(problem, packer, longer)) part = std::move(*route);
  }
  return part;
}

}  // namespace

Plan repair(const Problem& problem, Packer& packer, Work& work, const StalePlan& stale) {
  Plan plan;
  for (std::int32_t index = 0; index < count_of(stale.plan.routes); ++index) {
    const Route& old = stale.plan.routes[index];
    if (old.customers.empty()) continue;
    const bool holds = stale.valid[index] && problem.rules().allows_order(old.customers);
    Route route = holds ? old : loadable_part(problem, packer, old.customers);
    if (!route.customers.empty()) plan.routes.push_back(std::move(route));
  }

  std::vector<bool> served(problem.customer_count());
  for (const CustomerIndex customer : giant_tour(plan)) served[customer] = true;
  for (CustomerIndex customer = 0; customer < problem.customer_count(); ++customer) {
    if (!served[customer]) insert_cheapest(problem, packer, work, plan, customer);
  }
  return plan;
}

void insert_cheapest(const Problem& problem, Packer& packer, Work& work, Plan& plan, CustomerIndex customer) {
  work.charge(200 + 8 * std::int64_t{problem.customer_count()});
  const RouteRules& rules = problem.rules();
  std::vector<Insertion> insertions;
  for (std::int32_t route = 0; route < count_of(plan.routes); ++route) {
    if (rules.allows(rules.freight(plan.routes[route].customers) + rules.freight(customer))) {
      insertions.push_back(cheapest_in(problem, plan, route, customer));
    }
  }
  std::sort(insertions.begin(), insertions.end(), [](const Insertion& a, const Insertion& b) {
    return std::tie(a.added, a.route) < std::tie(b.added, b.route);
  });
  if (count_of(insertions) > routes_tried) insertions.resize(routes_tried);

  for (const Insertion& insertion : insertions) {
    Tour longer = plan.routes[insertion.route].customers;
    longer.insert(longer.begin() + insertion.position, customer);
    if (std::optional<Route> route = loaded_route(problem, packer, longer)) {
      plan.routes[insertion.route] = std::move(*route);
      return;
    }
  }
  plan.routes.push_back(route_alone(problem, packer, customer));
}

}  // namespace hazroute
