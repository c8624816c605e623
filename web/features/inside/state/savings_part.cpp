// The merges of Clarke and Wright.
#include <algorithm>

#include "features/inside/state/parts.hpp"
#include "model/distance.hpp"
#include "model/fleet.hpp"
#include "routing/giant_tour.hpp"
#include "routing/savings.hpp"

namespace hazroute::web::inside {
namespace {

// Near the end, hundreds of pairs are refused in a row.
constexpr std::int32_t refusals_in_a_row = 2;

std::vector<Tour> routes_before(const Wording& say, const Trace& trace, std::int32_t attempt) {
  std::vector<Tour> routes;
  routes.reserve(say.instance().customers.size());
  for (CustomerIndex customer = 0; customer < depot_index(say.instance()); ++customer)
    routes.push_back({customer});
  for (const MergeTrace& merge : std::span(trace.merges).first(attempt)) {
    if (merge.outcome == MergeOutcome::merged) join_routes(routes, merge.from, merge.to);
  }
  return routes;
}

std::int32_t route_with(const std::vector<Tour>& routes, CustomerIndex customer) {
  const auto found = std::find_if(routes.begin(), routes.end(), [customer](const Tour& route) {
    return std::find(route.begin(), route.end(), customer) != route.end();
  });
  return static_cast<std::int32_t>(found - routes.begin());
}

std::string saving_words(const Wording& say, const TracedMember& traced, const MergeTrace& merge) {
  const CustomerIndex depot = depot_index(say.instance());
  const auto leg = [&](CustomerIndex from, CustomerIndex to) {
    return leg_distance(say.instance(), from, to);
  };
  return "Driving from " + say.name(merge.from) + " straight to " + say.name(merge.to) +
         (merge.outcome == MergeOutcome::merged ? " saves " : " would save ") +
         say.sum({leg(merge.from, depot), leg(depot, merge.to), -leg(merge.from, merge.to)},
                 traced.distance(merge.saving));
}

Slide attempt_slide(const Wording& say, const TracedMember& traced, std::int32_t attempt) {
  const MergeTrace& merge = traced.trace().merges[attempt];
  const std::vector<Tour> before = routes_before(say, traced.trace(), attempt);
  std::vector<Tour> after = before;
  join_routes(after, merge.from, merge.to);
  const std::int32_t joined = route_with(after, merge.from);
  const Tour ends{merge.from, merge.to};
  if (merge.outcome == MergeOutcome::merged) {
    return {6,
            saving_words(say, traced, merge) + ", which leaves " +
                drawing::count_words(count_of(after), "route") + " of " + say.distance(say.length(after)) +
                " in all.",
            say.route_rows(after, {joined}, ends),
            {"After the merge", after, joined, ends, before}};
  }

  const bool refused = merge.outcome == MergeOutcome::refused;
  const bool heavy = merge.refusal == RouteRefusal::weight;
  const std::vector<std::int32_t> both{route_with(before, merge.from), route_with(before, merge.to)};
  GeneFigure rows = say.route_rows(before, both, ends, rows_above_a_floor);
  for (const std::int32_t route : both)
    note_route(rows, route, heavy ? say.weight(before[route]) : refused ? "refused" : "no room", true);
  const std::string reason =
      heavy ? "together they weigh " + say.weight(after[joined]) + ", and a vehicle takes " +
                  drawing::weight_words(roomiest_vehicle(say.instance()).capacity, say.units())
      : refused ? "together they would be " + std::string(refusal_words(merge.refusal))
                : "the packer finds no layout for their items together";
  Slide slide{refused ? 4 : 5,
              saving_words(say, traced, merge) + ", but " + reason + ".",
              rows,
              {"The routes stay apart", before, {}, ends}};
  if (!refused && traced.by_shelves()) slide.floor = say.failed_load(after[joined], both[0]);
  return slide;
}

}  // namespace

Part savings_part(const Wording& say, const TracedMember& traced) {
  Part part{"Savings",
            {"give each customer a trip of its own",
             "for each pair i, j, largest saving first:", "  saving = d(i, depot) + d(depot, j) − d(i, j)",
             "  skip unless i and j end two different routes", "  skip if those are too heavy together",
             "  skip if their items do not pack", "  join them with a leg from i to j",
             "the routes are the first member"}};
  part.steps.emplace_back([&say, &traced] {
    const std::vector<Tour> trips = routes_before(say, traced.trace(), 0);
    return Slide{0,
                 "Clarke and Wright start with " + drawing::count_words(count_of(trips), "single trip") +
                     " of " + say.distance(say.length(trips)) + " in all.",
                 say.route_rows(trips),
                 {"One trip per customer", trips}};
  });

  std::int32_t in_a_row = 0;
  for (std::int32_t attempt = 0; attempt < count_of(traced.trace().merges); ++attempt) {
    const bool merged = traced.trace().merges[attempt].outcome == MergeOutcome::merged;
    in_a_row = merged ? 0 : in_a_row + 1;
    if (in_a_row > refusals_in_a_row) continue;
    if (merged) part.merge_steps.push_back(count_of(part.steps));
    part.steps.emplace_back([&say, &traced, attempt] { return attempt_slide(say, traced, attempt); });
  }

  part.steps.emplace_back([&say, &traced, merges = count_of(part.merge_steps)] {
    const std::vector<Tour> routes = tours_of(traced.unimproved());
    return Slide{7,
                 "After " + drawing::count_words(merges, "merge") + " and " +
                     drawing::count_words(count_of(traced.trace().merges) - merges, "refusal") +
                     ", the plan has " + drawing::count_words(count_of(routes), "route") + " of " +
                     say.distance(say.length(routes)) + " in all.",
                 say.route_rows(routes),
                 {"The savings plan", routes}};
  });
  return part;
}

}  // namespace hazroute::web::inside
