#include "memetic/route_exchange.hpp"

#include <algorithm>

#include "routing/differences.hpp"
#include "routing/route_parts.hpp"

namespace hazroute {
namespace {

// The worse parent gives few routes, so that a short annealing can mend the seam.
constexpr double greatest_share = 0.4;
constexpr double most_customers_taken = 35;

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
  const CustomerIndex centre = different[random_->below(count_of(different))];
  const double share = std::min(greatest_share, most_customers_taken / problem_->customer_count());
  const std::int32_t most = std::max(static_cast<std::int32_t>(share * count_of(donor.routes)), 2);
  Plan child = exchange_routes(*problem_, base, donor, centre, random_->between(1, most), packers_);
  return {std::move(child), std::move(base)};
}

}  // namespace hazroute
