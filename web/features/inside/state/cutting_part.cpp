// The routes of Split that fail to pack, and where their customers go.
#include <algorithm>
#include <set>

#include "features/inside/state/parts.hpp"
#include "routing/giant_tour.hpp"
#include "text/strings.hpp"

namespace hazroute::web::inside {
namespace {

Slide packing_slide(const Wording& say, const TracedMember& traced, std::optional<std::int32_t> failed) {
  const std::vector<Tour>& routes = traced.trace().split->routes;
  const std::vector<std::int32_t>& unpacked = traced.trace().unpacked_routes;
  GeneFigure rows = failed ? say.route_rows(routes, {*failed}, routes[*failed], rows_above_a_floor)
                           : say.route_rows(routes, unpacked);
  for (std::int32_t route = 0; route < count_of(routes); ++route) {
    const bool fails = std::binary_search(unpacked.begin(), unpacked.end(), route);
    note_route(rows, route, fails ? "does not pack" : "packs", fails);
  }
  const std::string all = drawing::count_words(count_of(routes), "route");
  Slide slide{0,
              unpacked.empty() ? "Split looked at weight alone, but the packer loads all of its " + all +
                                     ", so nothing has to move."
                               : "Split looked at weight alone, and the packer fails on " +
                                     std::to_string(unpacked.size()) + " of its " + all + ".",
              rows,
              {"The routes of Split", routes, failed}};
  if (!failed) return slide;
  slide.line = 1;
  slide.sentence = "Route " + ordinal(*failed) + " fits by weight (" + say.weight(routes[*failed]) +
                   ") but not on the floor, so " + say.signs(routes[*failed]) + " must wait for new places.";
  if (traced.by_shelves()) slide.floor = say.failed_load(routes[*failed], *failed);
  return slide;
}

std::string reassignment_reasons(const ReassignmentTrace& search) {
  std::vector<std::string> reasons;
  for (const RouteRefusal refusal : std::set(search.refusals.begin(), search.refusals.end())) {
    const auto routes = std::count(search.refusals.begin(), search.refusals.end(), refusal);
    reasons.push_back(drawing::count_words(routes, "route") + " would be " +
                      std::string(refusal_words(refusal)));
  }
  if (search.no_room > 0)
    reasons.push_back(drawing::count_words(search.no_room, "route") + " would not pack");
  return reasons.empty() ? "" : ", since " + joined(reasons, " and ");
}

// Routes keep the numbers that Split gave them, and a new one takes the number of one that failed.
std::vector<std::int32_t> route_numbers(const Trace& trace) {
  const std::vector<std::int32_t>& unpacked = trace.unpacked_routes;
  const std::int32_t routes = count_of(trace.split->routes);
  std::vector<std::int32_t> numbers;
  for (std::int32_t route = 0; route < routes; ++route) {
    if (!std::binary_search(unpacked.begin(), unpacked.end(), route)) numbers.push_back(route);
  }
  numbers.insert(numbers.end(), unpacked.begin(), unpacked.end());
  for (std::int32_t extra = 0; extra < count_of(trace.reassignments); ++extra)
    numbers.push_back(routes + extra);
  return numbers;
}

Slide reassignment_slide(const Wording& say, const Trace& trace, std::int32_t index) {
  const std::vector<std::int32_t> numbers = route_numbers(trace);
  std::vector<Tour> routes = trace.split->routes;
  for (const std::int32_t route : trace.unpacked_routes) routes[route].clear();
  Tour waiting;
  for (std::int32_t at = 0; at < count_of(trace.reassignments); ++at) {
    const ReassignmentTrace& search = trace.reassignments[at];
    if (at <= index && numbers[search.route] == count_of(routes)) routes.emplace_back();
    (at <= index ? routes[numbers[search.route]] : waiting).push_back(search.customer);
  }

  const ReassignmentTrace& search = trace.reassignments[index];
  const std::int32_t route = numbers[search.route];
  const bool opens = routes[route].size() == 1;
  GeneFigure rows = say.route_rows(routes, {route}, {search.customer});
  rows.rows.push_back(unassigned_row("Waiting", waiting));
  return {opens ? 4 : 3,
          "Customer " + say.name(search.customer) + (opens ? " opens a new " : " goes to the end of ") +
              route_name(route) + reassignment_reasons(search) + ".",
          rows,
          {"Reassigning", routes, route, {search.customer}}};
}

Slide result_slide(const Wording& say, const TracedMember& traced) {
  const std::vector<Tour> routes = tours_of(traced.unimproved());
  return {5,
          "Every load now packs: " + drawing::count_words(count_of(routes), "route") + " of " +
              say.distance(say.length(routes)) + " in all, against " +
              say.distance(say.length(traced.trace().split->routes)) + " by weight alone.",
          say.route_rows(routes),
          {"After cutting", routes, {}, {}, traced.trace().split->routes}};
}

}  // namespace

Part cutting_part(const Wording& say, const TracedMember& traced) {
  Part part{
      "Cutting",
      {"try to pack each route", "  if it fails, its customers wait",
       "for each waiting customer, in order:", "  add it to the end of the first route that can take it",
       "  if none can, open a new route", "the routes in a row are the new giant tour"}};
  const Trace& trace = traced.trace();
  part.steps.emplace_back([&say, &traced] { return packing_slide(say, traced, std::nullopt); });
  if (trace.unpacked_routes.empty()) return part;
  for (const std::int32_t route : trace.unpacked_routes) {
    part.steps.emplace_back([&say, &traced, route] { return packing_slide(say, traced, route); });
  }
  for (std::int32_t index = 0; index < count_of(trace.reassignments); ++index) {
    part.steps.emplace_back([&say, &trace, index] { return reassignment_slide(say, trace, index); });
  }
  part.steps.emplace_back([&say, &traced] { return result_slide(say, traced); });
  return part;
}

}  // namespace hazroute::web::inside
