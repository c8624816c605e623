#include "routing/ruin/tail_swap.hpp"

#include <algorithm>
#include <limits>

#include "routing/stop.hpp"

namespace hazroute {
namespace {

// The head or the tail of a cut route.
struct Half {
  CustomerIndex end = 0;  // The place at the cut.
  Freight freight{};
};

std::pair<Half, Half> halves_of(const Problem& problem, const WorkingPlan& working, Gap gap) {
  const Tour& tour = working.routes()[gap.route].customers;
  const std::span<const CustomerIndex> customers(tour);
  return {{stop_at(problem, tour, gap.position - 1), problem.rules().freight(customers.first(gap.position))},
          {stop_at(problem, tour, gap.position), problem.rules().freight(customers.subspan(gap.position))}};
}

}  // namespace

std::int32_t swap_tails(const Problem& problem, WorkingPlan& working, Gap a, Gap b, double overload_price,
                        double limit, Tour& spare) {
  const auto size = [&](Gap gap) { return count_of(working.routes()[gap.route].customers); };
  if (size(a) == 0 || size(b) == 0) return 0;
  const RouteRules& rules = problem.rules();
  // The two halves as the route of this gap.
  const auto joined = [&](const Half& from, const Half& to, Gap gap) {
    const TypeIndex type = working.routes()[gap.route].type;
    const Freight room = rules.room_beside(from.freight + to.freight, type);
    return rules.distance_cost(type) * static_cast<double>(problem.leg(from.end, to.end).raw()) +
           overload_price * static_cast<double>(rules.overload(room));
  };
  const auto [head_a, tail_a] = halves_of(problem, working, a);
  const auto [head_b, tail_b] = halves_of(problem, working, b);
  const auto is_late = [&](Gap head, CustomerIndex from, Gap tail, CustomerIndex to) {
    const auto leg = [&](Gap gap) { return working.routes()[gap.route].clock.legs()[gap.position]; };
    return leg(head).ready + rules.minutes().from(from)[to] > leg(tail).due + search_slack;
  };
  if (rules.time_matters() &&
      (is_late(a, head_a.end, b, tail_b.end) || is_late(b, head_b.end, a, tail_a.end)))
    return 0;
  const double onward = joined(head_a, tail_b, a) + joined(head_b, tail_a, b);
  // Head to head and tail to tail, so that one of each pair is driven backwards.
  const double backward = problem.reversible() ? joined(head_a, head_b, a) + joined(tail_a, tail_b, b)
                                               : std::numeric_limits<double>::max();
  if (std::min(onward, backward) - joined(head_a, tail_a, a) - joined(head_b, tail_b, b) >= limit) return 0;

  const bool turns = backward < onward;
  spare.clear();
  working.remove(a.route, a.position, size(a) - a.position, spare);
  const std::int32_t from_a = count_of(spare);
  working.remove(b.route, turns ? 0 : b.position, turns ? b.position : size(b) - b.position, spare);
  for (std::int32_t index = 0; index < count_of(spare); ++index) {
    const Gap to = index < from_a ? b : a;
    const std::int32_t front = index < from_a ? 0 : a.position;
    working.insert(spare[index], to.route, turns ? front : size(to));
  }
  return count_of(spare);
}

}  // namespace hazroute
