// The two binary tournaments that choose a child's parents.
#include "features/inside/state/parts.hpp"

namespace hazroute::web::inside {
namespace {

std::string why_it_wins(const Wording& say, const Score& winner, const Score& loser) {
  if (winner.fitness.excess_vehicles < loser.fitness.excess_vehicles) {
    return "is nearer the fleet limit, with " + drawing::count_words(winner.vehicles, "vehicle") +
           " against " + std::to_string(loser.vehicles);
  }
  if (winner.fitness == loser.fitness) return "ties at " + say.distance(winner.cost) + " and is the older";
  return "is the shorter, " + say.distance(winner.cost) + " against " + say.distance(loser.cost);
}

Slide tournament_slide(const Wording& say, const TracedMember& traced, std::int32_t which, bool decided) {
  const Resident& winner = traced.parent(which);
  const Resident& loser = traced.resident(traced.inside.judged->parents[which].loser);
  BarFigure bars = ranking_figure(say, traced);
  if (which == 1) tag_member(bars, traced.parent(0).id, Ink::first, "parent 1");
  const bool same_parent = which == 1 && winner.id == traced.parent(0).id;
  if (decided) {
    tag_member(bars, winner.id, which == 0 ? Ink::first : Ink::second,
               same_parent ? "both parents" : "parent " + ordinal(which));
    if (which == 0 || loser.id != traced.parent(0).id) tag_member(bars, loser.id, Ink::plain, "loses");
    return {2 * which + 1,
            "Member " + ordinal(winner.id) + " " + why_it_wins(say, winner.score, loser.score) +
                ", so it is parent " + ordinal(which) + (same_parent ? " too." : "."),
            bars,
            {"Parent " + ordinal(which) + ": " + member_name(winner.id), winner.routes}};
  }

  // By age, so that the order of the names does not give the winner away.
  const Resident& older = winner.id < loser.id ? winner : loser;
  const Resident& younger = winner.id < loser.id ? loser : winner;
  for (const MemberId drawn : {older.id, younger.id}) tag_member(bars, drawn, Ink::plain, "drawn");
  return {2 * which,
          std::string(which == 0 ? "The first" : "The second") + " tournament draws members " +
              ordinal(older.id) + " and " + ordinal(younger.id) + " from the " +
              std::to_string(traced.inside.residents.size()) + " at random.",
          bars,
          {"Member " + ordinal(older.id), older.routes}};
}

}  // namespace

Part tournament_part(const Wording& say, const TracedMember& traced) {
  Part part{"Tournaments",
            {"draw two members at random", "the better one is parent 1", "draw two members again",
             "the better one is parent 2"}};
  for (std::int32_t step = 0; step < 4; ++step) {
    part.steps.emplace_back(
        [&say, &traced, step] { return tournament_slide(say, traced, step / 2, step % 2 == 1); });
  }
  return part;
}

}  // namespace hazroute::web::inside
