#include "routing/cutting.hpp"

#include <utility>

#include "routing/loaded_route.hpp"
#include "routing/split.hpp"

namespace hazroute {

Plan Cutting::plan(const Tour& giant_tour) {
  const std::vector<Tour> tours = split(problem_, giant_tour, work_, trace_);
  Plan plan;
  Tour unassigned;
  for (std::int32_t index = 0; index < count_of(tours); ++index) {
    if (std::optional<Route> route = loaded_route(problem_, packer_, tours[index])) {
      plan.routes.push_back(std::move(*route));
      continue;
    }
    unassigned.insert(unassigned.end(), tours[index].begin(), tours[index].end());
    if (trace_.on) trace_.unpacked_routes.push_back(index);
  }
  for (const CustomerIndex customer : unassigned) reassign(customer, plan);
  return plan;
}

void Cutting::reassign(CustomerIndex customer, Plan& plan) {
  const RouteRules& rules = problem_.rules();
  ReassignmentTrace search{customer};
  for (; search.route < count_of(plan.routes); ++search.route) {
    Route& route = plan.routes[search.route];
    work_.charge(5 + count_of(route.customers));
    route.customers.push_back(customer);
    RouteRefusal refusal = rules.refusal(rules.freight(route.customers));
    if (refusal == RouteRefusal::none) refusal = rules.order_refusal(route.customers);
    if (refusal != RouteRefusal::none) {
      if (trace_.on) search.refusals.push_back(refusal);
    } else if (packer_.fits(route.customers)) {
      route.placements = packer_.layout(route.customers);
      break;
    } else {
      ++search.no_room;
    }
    route.customers.pop_back();
  }
  if (search.route == count_of(plan.routes)) plan.routes.push_back(route_alone(problem_, packer_, customer));
  if (trace_.on) trace_.reassignments.push_back(search);
}

}  // namespace hazroute
