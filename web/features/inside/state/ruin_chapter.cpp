// Some of the rounds of ruin and recreate, each in three scenes.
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

// Those taken out in this round that are in none of the routes.
Tour still_out(const RuinTrace& round, const std::vector<Tour>& routes) {
  Tour out = round.removed;
  for (const Tour& route : routes)
    std::erase_if(out, [&](CustomerIndex customer) { return holds(route, customer); });
  return out;
}

GeneFigure round_rows(const Narrator& say, const RuinTrace& round, const std::vector<Tour>& routes,
                      const std::vector<Tour>& touched_in) {
  GeneFigure rows = say.route_rows(routes, routes_touched(touched_in, round.removed), round.removed);
  rows.rows.push_back(homeless_row("Out", still_out(round, routes)));
  return rows;
}

std::string round_name(const RuinTrace& round) {
  return "Round " + drawing::number_words(static_cast<double>(round.round + 1), 0);
}

Scene ruin_scene(const Narrator& say, const RuinTrace& round) {
  std::vector<Tour> ruined = round.before;
  for (Tour& route : ruined)
    std::erase_if(route, [&](CustomerIndex customer) { return holds(round.removed, customer); });
  return {2,
          round_name(round) + " takes " + drawing::count_words(count_of(round.removed), "customer") +
              " out of a plan of " + say.distance(say.length(round.before)) +
              (round.removed.empty() ? "." : ": " + say.signs(round.removed) + "."),
          round_rows(say, round, ruined, round.before),
          {round_name(round) + ": ruined", ruined, {}, round.removed}};
}

Scene recreate_scene(const Narrator& say, const RuinTrace& round) {
  const Tour out = still_out(round, round.after);
  return {3,
          "Each goes back where it adds least, which makes " + say.distance(say.length(round.after)) +
              (out.empty() ? "." : ", with " + say.signs(out) + " still out."),
          round_rows(say, round, round.after, round.after),
          {round_name(round) + ": recreated", round.after, {}, round.removed, round.before}};
}

Scene verdict_scene(const Narrator& say, const Making& making, const RuinTrace& round) {
  const double change = say.length(round.after) - say.length(round.before);
  const double allowance = making.distance(round.allowance);
  const std::string amount = say.distance(std::abs(change));
  const std::string difference = amount == say.distance(0)
                                     ? "That is as long as before"
                                     : "That is " + amount + (change < 0 ? " shorter" : " longer");
  const std::string allowed = "the " + say.distance(allowance) + " that annealing allows";
  Scene scene = recreate_scene(say, round);
  switch (round.outcome) {
    case RuinOutcome::too_long:
      scene.line = 4;
      scene.sentence = change > allowance ? difference + ", more than " + allowed + ", so it is undone."
                                          : "Serving the rest, or leaving it out, would cost more than " +
                                                allowed + ", so it is undone.";
      break;
    case RuinOutcome::unpacked:
      scene.line = 5;
      scene.sentence =
          difference + ", but the packer finds no layout for one of the new loads, so it is undone.";
      break;
    case RuinOutcome::accepted:
      scene.line = 6;
      scene.sentence = difference +
                       (change > allowance ? ", but it leaves less unserved"
                        : change > 0       ? ", within " + allowed
                                           : "") +
                       ", and every load packs, so the search goes on from it.";
      break;
    case RuinOutcome::best:
      scene.line = 7;
      scene.sentence = difference + " and every load packs: at " + say.distance(say.length(round.after)) +
                       " it is this search's best so far.";
      break;
  }
  if (round.outcome == RuinOutcome::too_long || round.outcome == RuinOutcome::unpacked) {
    scene.figure = round_rows(say, round, round.before, round.before);
    scene.map = {round_name(round) + ": undone", round.before, {}, round.removed};
  }
  return scene;
}

}  // namespace

Chapter ruin_chapter(const Narrator& say, const Making& making) {
  Chapter chapter{"Ruin and recreate",
                  {"with chance α, improve the plan:", "repeat, while the temperature falls:",
                   "  take strings of nearby customers out", "  put each back where it adds least",
                   "  undo it if it is longer than annealing allows", "  undo it if a new load does not pack",
                   "  else go on from it", "  and remember the best plan",
                   making.parameters.route_pool ? "combine the best routes seen, and keep the best plan"
                                                : "keep the best plan"}};
  chapter.steps.emplace_back([&say, &making] { return before_improvement(say, making); });
  const Trace& trace = making.trace();
  if (!trace.unimproved) return chapter;

  for (const RuinTrace& round : trace.ruins) {
    chapter.steps.emplace_back([&say, &round] { return ruin_scene(say, round); });
    chapter.steps.emplace_back([&say, &round] { return recreate_scene(say, round); });
    chapter.steps.emplace_back([&say, &making, &round] { return verdict_scene(say, making, round); });
  }
  const std::string effort = "After " + drawing::count_words(trace.ruin_rounds, "round") + " (" +
                             std::to_string(trace.ruins.size()) + " shown here)";
  chapter.steps.emplace_back([&say, &making, effort] { return after_improvement(say, making, 8, effort); });
  return chapter;
}

}  // namespace hazroute::web::inside
