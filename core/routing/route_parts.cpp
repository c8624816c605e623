#include "routing/route_parts.hpp"

#include <algorithm>
#include <utility>

#include "routing/loaded_route.hpp"

namespace hazroute {

std::vector<const Route*> routes_by_nearness(const Problem& problem, const Plan& plan, CustomerIndex centre) {
  std::vector<std::pair<std::int64_t, std::int32_t>> ranked;
  for (const Route& route : plan.routes) {
    Cost sum;
    for (const CustomerIndex customer : route.customers) sum += problem.leg(centre, customer);
    ranked.emplace_back(sum.raw() / count_of(route.customers), count_of(ranked));
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<const Route*> routes;
  routes.reserve(ranked.size());
  for (const auto& entry : ranked) routes.push_back(&plan.routes[entry.second]);
  return routes;
}

void add_thinned_route(const Problem& problem, Plan& plan, Route route, const std::vector<bool>& gone,
                       const Packers& packers) {
  if (std::erase_if(route.customers, [&](CustomerIndex customer) { return gone[customer]; }) == 0) {
    plan.routes.push_back(std::move(route));
    return;
  }
  if (route.customers.empty()) return;
  std::erase_if(route.placements, [&](const Placement& placement) { return gone[placement.customer]; });
  Packer& packer = packers[route.type];
  packer.adopt(route);
  if (problem.rules().allows_order(route.customers, route.type) && packer.fits(route.customers)) {
    plan.routes.push_back({route.customers, packer.layout(route.customers), route.type});
    return;
  }
  for (const CustomerIndex customer : route.customers)
    plan.routes.push_back(route_alone(problem, packers, customer));
}

}  // namespace hazroute
