#include "memetic/route_exchange.hpp"

#include <algorithm>
#include <limits>
#include <span>

#include "routing/differences.hpp"
#include "routing/route_parts.hpp"

namespace hazroute {
namespace {

// The worse parent gives few routes, so that a short annealing can mend the seam.
constexpr double greatest_share = 0.4;
constexpr double most_customers_taken = 35;
// Of so many random choices of routes, the one with the best seam is taken.
constexpr std::int32_t choices = 12;
// A route more than the base has weighs as much as so many stray customers.
constexpr std::int32_t strays_per_route = 3;

// What must be mended if `base` takes these routes, for each customer that they move. A route of the base
// that loses most of its customers counts as replaced, and those that it keeps are strays.
double damage(const Plan& base, const std::vector<std::int32_t>& route_of,
              std::span<const Route* const> taken) {
  std::vector<std::int32_t> lost(base.routes.size());
  for (const Route* route : taken) {
    for (const CustomerIndex customer : route->customers) ++lost[route_of[customer]];
  }
  std::int32_t strays = 0;
  std::int32_t moved = 0;
  std::int32_t more_routes = count_of(taken);
  for (std::int32_t route = 0; route < count_of(lost); ++route) {
    const std::int32_t size = count_of(base.routes[route].customers);
    if (lost[route] < size) moved += lost[route];
    if (2 * lost[route] <= size) continue;
    strays += size - lost[route];
    --more_routes;
  }
  if (moved == 0) return std::numeric_limits<double>::max();
  return (1.0 + strays + strays_per_route * std::max(more_routes, 0)) / (2 + moved);
}

}  // namespace

Plan exchange_routes(const Problem& problem, const Plan& first, const Plan& second, CustomerIndex centre,
                     std::int32_t count, const Packers& packers) {
  Plan child;
  std::vector<bool> taken(problem.customer_count());
  for (const Route* route : routes_by_nearness(problem, second, centre)) {
    if (count_of(child.routes) == count) break;
    child.routes.push_back(*route);
    for (const CustomerIndex customer : route->customers) taken[customer] = true;
  }
  for (const Route& route : first.routes) add_thinned_route(problem, child, route, taken, packers);
  return child;
}

Offspring RouteExchange::child(const Plan& first, const Plan& second) {
  work_->charge(40 * std::int64_t{problem_->customer_count()});
  const bool first_is_better = problem_->fitness(first) <= problem_->fitness(second);
  const Plan& donor = first_is_better ? second : first;
  Plan base = better_groups(*problem_, first_is_better ? first : second, donor);
  const Tour different = customers_on_other_routes(*problem_, donor, base);
  if (different.empty()) return {base, base};
  const Choice choice = choose(base, donor, different);
  Plan child = exchange_routes(*problem_, base, donor, choice.centre, choice.count, packers_);
  return {std::move(child), std::move(base)};
}

RouteExchange::Choice RouteExchange::choose(const Plan& base, const Plan& donor, const Tour& centres) {
  const std::int32_t customers = problem_->customer_count();
  const double share = std::min(greatest_share, most_customers_taken / customers);
  const std::int32_t most = std::max(static_cast<std::int32_t>(share * count_of(donor.routes)), 2);
  std::vector<std::int32_t> route_of(customers);
  for (std::int32_t route = 0; route < count_of(base.routes); ++route) {
    for (const CustomerIndex customer : base.routes[route].customers) route_of[customer] = route;
  }
  Choice best;
  double least = std::numeric_limits<double>::infinity();
  for (std::int32_t draw = 0; draw < choices; ++draw) {
    const CustomerIndex centre = centres[random_->below(count_of(centres))];
    const std::int32_t count = std::min(random_->between(1, most), count_of(donor.routes));
    const std::vector<const Route*> nearest = routes_by_nearness(*problem_, donor, centre);
    const double here = damage(base, route_of, std::span(nearest).first(count));
    if (here < least) {
      least = here;
      best = {centre, count};
    }
    work_->charge(2 * customers + 60 * std::int64_t{count_of(nearest)});
  }
  return best;
}

}  // namespace hazroute
