// Some of the iterations of ruin and recreate, each in three slides.
#include <algorithm>

#include "features/inside/state/improvement.hpp"

namespace hazroute::web::inside {
namespace {

bool holds(const Tour& tour, CustomerIndex customer) {
  return std::find(tour.begin(), tour.end(), customer) != tour.end();
}

std::vector<std::int32_t> routes_touched(const std::vector<Tour>& routes, const Tour& removed) {
  std::vector<std::int32_t> touched;
  for (std::int32_t route = 0; route < count_of(routes); ++route) {
    const auto is_removed = [&](CustomerIndex customer) { return holds(removed, customer); };
    if (std::any_of(routes[route].begin(), routes[route].end(), is_removed)) touched.push_back(route);
  }
  return touched;
}

// Those taken out in this iteration that are in none of the routes.
Tour still_out(const RuinTrace& iteration, const std::vector<Tour>& routes) {
  Tour out = iteration.removed;
  for (const Tour& route : routes)
    std::erase_if(out, [&](CustomerIndex customer) { return holds(route, customer); });
  return out;
}

GeneFigure iteration_rows(const Wording& say, const RuinTrace& iteration, const std::vector<Tour>& routes,
                          const std::vector<Tour>& touched_in) {
  GeneFigure rows = say.route_rows(routes, routes_touched(touched_in, iteration.removed), iteration.removed);
  rows.rows.push_back(unassigned_row("Out", still_out(iteration, routes)));
  return rows;
}

std::string iteration_name(const RuinTrace& iteration) {
  return "Iteration " + drawing::number_words(static_cast<double>(iteration.iteration + 1), 0);
}

Slide ruin_slide(const Wording& say, const RuinTrace& iteration) {
  std::vector<Tour> ruined = iteration.before;
  for (Tour& route : ruined)
    std::erase_if(route, [&](CustomerIndex customer) { return holds(iteration.removed, customer); });
  return {2,
          iteration_name(iteration) + " takes " +
              drawing::count_words(count_of(iteration.removed), "customer") + " out of a plan of " +
              say.distance(say.length(iteration.before)) +
              (iteration.removed.empty() ? "." : ": " + say.signs(iteration.removed) + "."),
          iteration_rows(say, iteration, ruined, iteration.before),
          {iteration_name(iteration) + ": ruined", ruined, {}, iteration.removed}};
}

Slide recreate_slide(const Wording& say, const RuinTrace& iteration) {
  const Tour out = still_out(iteration, iteration.after);
  return {
      3,
      "Each goes back where it adds least, which makes " + say.distance(say.length(iteration.after)) +
          (out.empty() ? "." : ", with " + say.signs(out) + " still out."),
      iteration_rows(say, iteration, iteration.after, iteration.after),
      {iteration_name(iteration) + ": recreated", iteration.after, {}, iteration.removed, iteration.before}};
}

Slide verdict_slide(const Wording& say, const TracedMember& traced, const RuinTrace& iteration) {
  const double change = say.length(iteration.after) - say.length(iteration.before);
  const double allowance = traced.distance(iteration.allowance);
  const std::string amount = say.distance(std::abs(change));
  const std::string difference = amount == say.distance(0)
                                     ? "That is as long as before"
                                     : "That is " + amount + (change < 0 ? " shorter" : " longer");
  const std::string allowed = "the " + say.distance(allowance) + " that annealing allows";
  Slide slide = recreate_slide(say, iteration);
  switch (iteration.outcome) {
    case RuinOutcome::too_long:
      slide.line = 4;
      slide.sentence = change > allowance ? difference + ", more than " + allowed + ", so it is undone."
                                          : "Serving the rest, or leaving it out, would cost more than " +
                                                allowed + ", so it is undone.";
      break;
    case RuinOutcome::unpacked:
      slide.line = 5;
      slide.sentence =
          difference + ", but the packer finds no layout for one of the new loads, so it is undone.";
      break;
    case RuinOutcome::accepted:
      slide.line = 6;
      slide.sentence = difference +
                       (change > allowance ? ", but it leaves less unserved"
                        : change > 0       ? ", within " + allowed
                                           : "") +
                       ", and every load packs, so the search goes on from it.";
      break;
    case RuinOutcome::best:
      slide.line = 7;
      slide.sentence = difference + " and every load packs: at " + say.distance(say.length(iteration.after)) +
                       " it is this search's best so far.";
      break;
  }
  if (iteration.outcome == RuinOutcome::too_long || iteration.outcome == RuinOutcome::unpacked) {
    slide.figure = iteration_rows(say, iteration, iteration.before, iteration.before);
    slide.map = {iteration_name(iteration) + ": undone", iteration.before, {}, iteration.removed};
  }
  return slide;
}

}  // namespace

Part ruin_part(const Wording& say, const TracedMember& traced) {
  Part part{"Ruin and recreate",
            {"with chance α, improve the plan (of a child, one region):",
             "repeat, while the temperature falls:", "  take strings of nearby customers out",
             "  put each back where it adds least", "  undo it if it is longer than annealing allows",
             "  undo it if a new load does not pack", "  else go on from it", "  and remember the best plan",
             traced.parameters.route_pool ? "combine the best routes seen, and keep the best plan"
                                          : "keep the best plan"}};
  part.steps.emplace_back([&say, &traced] { return before_improvement(say, traced); });
  const Trace& trace = traced.trace();
  if (!trace.unimproved) return part;

  for (const RuinTrace& iteration : trace.ruins) {
    part.steps.emplace_back([&say, &iteration] { return ruin_slide(say, iteration); });
    part.steps.emplace_back([&say, &iteration] { return recreate_slide(say, iteration); });
    part.steps.emplace_back([&say, &traced, &iteration] { return verdict_slide(say, traced, iteration); });
  }
  const std::string effort = "After " + drawing::count_words(trace.ruin_iterations, "iteration") + " (" +
                             std::to_string(trace.ruins.size()) + " shown here)";
  part.steps.emplace_back([&say, &traced, effort] { return after_improvement(say, traced, 8, effort); });
  return part;
}

}  // namespace hazroute::web::inside
