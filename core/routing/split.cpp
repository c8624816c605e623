#include "routing/split.hpp"

#include <algorithm>
#include <limits>

namespace hazroute {
namespace {

// The cheapest routes for a beginning of the giant tour: their cost, and where the last of them starts.
struct Label {
  Cost cost{std::numeric_limits<std::int64_t>::max()};
  std::int32_t from = 0;
};

// Nobody can follow more, and long routes have millions.
constexpr std::int32_t most_traced_arcs = 50'000;

}  // namespace

std::vector<Tour> split(const Problem& problem, const Tour& giant_tour, Work& work, Trace& trace,
                        std::span<const std::int32_t> reach) {
  const RouteRules& rules = problem.rules();
  const std::int32_t size = count_of(giant_tour);
  std::vector<ArcTrace> arcs;
  std::vector<Label> labels(size + 1);
  labels[0].cost = Cost();
  for (std::int32_t from = 0; from < size; ++from) {
    Segment head = rules.depot();
    for (std::int32_t to = from + 1; to <= (reach.empty() ? size : reach[from]); ++to) {
      head = rules.join(head, rules.stop(giant_tour[to - 1]));
      if (!rules.evaluate(head).allowed()) break;
      work.charge(4);
      const auto [refusal, cost, type] = rules.evaluate(rules.join(head, rules.depot()));
      if (refusal != RouteRefusal::none) continue;
      const bool shortens = labels[from].cost + cost < labels[to].cost;
      if (shortens) labels[to] = {labels[from].cost + cost, from};
      if (trace.on && count_of(arcs) < most_traced_arcs) arcs.push_back({from, to, cost, shortens});
    }
  }

  std::vector<Tour> routes;
  for (std::int32_t to = size; to > 0; to = labels[to].from) {
    routes.emplace_back(giant_tour.begin() + labels[to].from, giant_tour.begin() + to);
  }
  std::reverse(routes.begin(), routes.end());
  if (trace.on) trace.split = {giant_tour, arcs, routes};
  return routes;
}

}  // namespace hazroute
