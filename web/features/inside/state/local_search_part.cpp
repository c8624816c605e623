// Each move of the local search with its gain, and the moves that the packing refused.
#include <set>
#include <tuple>

#include "features/inside/state/improvement.hpp"

namespace hazroute::web::inside {
namespace {

void apply(const MoveTrace& move, std::vector<Tour>& routes) {
  routes[move.source_route] = move.source;
  if (move.target_route != move.source_route) routes[move.target_route] = move.target;
}

std::vector<Tour> routes_before(const TracedMember& traced, std::int32_t index) {
  std::vector<Tour> routes = tours_of(traced.unimproved());
  for (const MoveTrace& move : std::span(traced.trace().moves).first(index)) {
    if (move.unpacked) continue;
    apply(move, routes);
    if (move.source.empty()) routes.erase(routes.begin() + move.source_route);
  }
  return routes;
}

std::string move_words(const Wording& say, const MoveTrace& move) {
  const std::string customer = say.name(move.customer);
  const std::string other = say.name(move.other);
  const std::string target = route_name(move.target_route);
  if (move.kind == MoveKind::exchange) return "Exchanging " + customer + " and " + other;
  if (move.kind == MoveKind::two_opt)
    return "Reversing " + target + " from " + customer + " to " + other + " (2-opt)";
  return "Relocating " + customer + (move.source_route == move.target_route ? " within " : " to ") + target +
         ", after " + other + ",";
}

std::string gain_words(const Wording& say, const TracedMember& traced, const MoveTrace& move) {
  const double gain = traced.distance(move.gain);
  const std::string amount = say.distance(std::abs(gain));
  if (gain <= 0) return "a vehicle at a cost of " + amount;
  return (amount == say.distance(0) ? "a hair" : amount) + (move.source.empty() ? " and a vehicle" : "");
}

Slide move_slide(const Wording& say, const TracedMember& traced, std::int32_t index) {
  const MoveTrace& move = traced.trace().moves[index];
  const std::vector<Tour> before = routes_before(traced, index);
  std::vector<Tour> after = before;
  apply(move, after);
  const Tour moved = move.kind == MoveKind::relocate ? Tour{move.customer} : Tour{move.customer, move.other};
  const std::vector<std::int32_t> changed{move.source_route, move.target_route};
  if (!move.unpacked) {
    return {2 + static_cast<std::int32_t>(move.kind),
            move_words(say, move) + " saves " + gain_words(say, traced, move) + ": the plan is now " +
                say.distance(say.length(after)) + ".",
            say.route_rows(after, changed, moved),
            {"After the move", after, move.target_route, moved, before}};
  }

  GeneFigure rows = say.route_rows(after, changed, moved, rows_above_a_floor);
  note_route(rows, *move.unpacked, "does not pack", true);
  Slide slide{5,
              move_words(say, move) + " would save " + gain_words(say, traced, move) + ", but " +
                  route_name(*move.unpacked) + " would not pack, so it is refused.",
              rows,
              {"If it were allowed", after, move.unpacked, moved, before}};
  if (traced.by_shelves()) slide.floor = say.failed_load(after[*move.unpacked], *move.unpacked);
  return slide;
}

}  // namespace

Part local_search_part(const Wording& say, const TracedMember& traced) {
  Part part{
      "Local search",
      {"with chance α, improve the plan:",
       "offer each move to each customer, who takes the first that gains:", "  relocate it to another place",
       "  exchange it with another customer", "  2-opt: reverse a stretch of its route",
       "  but refuse a move unless both routes pack", "repeat until no move gains"}};
  part.steps.emplace_back([&say, &traced] { return before_improvement(say, traced); });
  if (!traced.trace().unimproved) return part;

  // Each round meets the same refusals again; one telling is enough.
  std::set<std::tuple<CustomerIndex, CustomerIndex, Tour>> refused;
  std::int32_t made = 0;
  for (std::int32_t index = 0; index < count_of(traced.trace().moves); ++index) {
    const MoveTrace& move = traced.trace().moves[index];
    if (!move.unpacked) {
      ++made;
    } else if (!refused
                    .emplace(move.customer, move.other,
                             *move.unpacked == move.source_route ? move.source : move.target)
                    .second) {
      continue;
    }
    part.steps.emplace_back([&say, &traced, index] { return move_slide(say, traced, index); });
  }
  const std::string effort = "After " + drawing::count_words(made, "move") + " made and " +
                             std::to_string(refused.size()) + " refused by the packing";
  part.steps.emplace_back([&say, &traced, effort] { return after_improvement(say, traced, 6, effort); });
  return part;
}

}  // namespace hazroute::web::inside
