#include "memetic/route_exchange.hpp"

#include <algorithm>

#include "routing/route_parts.hpp"

namespace hazroute {
namespace {

constexpr double greatest_share = 0.4;

}  // namespace

Plan exchange_routes(const Problem& problem, const Plan& first, const Plan& second, CustomerIndex centre,
                     std::int32_t count, Packer& packer) {
  Plan child;
  std::vector<bool> taken(problem.customer_count());
  for (const Route* route : routes_by_nearness(problem, second, centre)) {
    if (count_of(child.routes) == count) break;
    child.routes.push_back(*route);
    for (const CustomerIndex customer : route->customers) taken[customer] = true;
  }
  for (const Route& route : first.routes) add_thinned_route(problem, child, route, taken, packer);
  return child;
}

Plan RouteExchange::child(const Plan& first, const Plan& second) {
  work_->charge(40 * std::int64_t{problem_->customer_count()});
  // The better parent gives the greater part.
  const bool first_is_better = problem_->fitness(first) <= problem_->fitness(second);
  const Plan& base = first_is_better ? first : second;
  const Plan& donor = first_is_better ? second : first;
  const CustomerIndex centre = random_->below(problem_->customer_count());
  const auto most = static_cast<std::int32_t>(greatest_share * count_of(donor.routes));
  return exchange_routes(*problem_, base, donor, centre, random_->between(1, std::max(most, 1)), *packer_);
}

}  // namespace hazroute
