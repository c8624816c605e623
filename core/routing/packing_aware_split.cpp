#include "routing/packing_aware_split.hpp"

#include <algorithm>

#include "routing/loaded_route.hpp"
#include "routing/split.hpp"

namespace hazroute {
namespace {

// For the window. A large instance stays within it by moving on further between two looks.
constexpr std::int64_t most_ticks = 60'000'000;

}  // namespace

// A window slides along the tour. It trusts that a part of a packed load packs, so it asks the packer about
// twice for each customer.
std::vector<std::int32_t> PackingAwareSplit::reach_of(const Tour& giant_tour) {
  const std::int32_t size = count_of(giant_tour);
  const std::int64_t start = work_->ticks();
  std::vector<std::int32_t> reach(size);
  std::int32_t end = 0;
  const RouteRules& rules = problem_->rules();
  Freight freight;
  for (std::int32_t from = 0; from < size; ++from) {
    const bool may_look = end <= from || work_->ticks() - start <= most_ticks * (from + 1) / size;
    while (
        may_look && end < size && rules.allows(freight + rules.freight(giant_tour[end])) &&
        (end == from || type_for(*problem_, packers_, std::span(giant_tour).subspan(from, end + 1 - from)))) {
      freight += rules.freight(giant_tour[end++]);
    }
    reach[from] = end;
    freight -= rules.freight(giant_tour[from]);
  }
  return reach;
}

// Where that trust fails on the shortest path, the arc goes and the path is found again.
Plan PackingAwareSplit::plan(const Tour& giant_tour) {
  std::vector<std::int32_t> reach = reach_of(giant_tour);
  while (true) {
    const std::vector<Tour> routes = split(*problem_, giant_tour, *work_, *trace_, reach);
    bool all_pack = true;
    std::vector<std::optional<TypeIndex>> types;
    std::int32_t from = 0;
    for (const Tour& route : routes) {
      types.push_back(route.size() > 1 ? type_for(*problem_, packers_, route) : std::nullopt);
      if (route.size() > 1 && !types.back()) {
        reach[from] = from + count_of(route) - 1;
        all_pack = false;
      }
      from += count_of(route);
    }
    if (!all_pack) continue;
    Plan plan;
    for (const Tour& route : routes) {
      const std::optional<TypeIndex> type = types[plan.routes.size()];
      plan.routes.push_back(type ? Route{route, packers_[*type].layout(route), *type}
                                 : route_alone(*problem_, packers_, route.front()));
    }
    return plan;
  }
}

}  // namespace hazroute
