// Facts of the run, of its present moment, and of how the member of that moment was made.
#include <algorithm>
#include <array>

#include "features/lessons/state/fact_parts.hpp"
#include "model/distance.hpp"
#include "routing/giant_tour.hpp"
#include "text/quote.hpp"

namespace hazroute::web::lessons {
namespace {

using In = const Sight&;
using Argument = std::string_view;

const Run& run(In sight) {
  const Run* found = sight.player->run().get();
  if (found == nullptr || found->solver().state() != RemoteState::finished) refuse_missing("finished run");
  return *found;
}

const Moment& moment(In sight) {
  const Moment* found = sight.player->moment();
  if (found == nullptr) refuse_missing("population");
  return *found;
}

const MemberInside& inside(In sight) {
  if (sight.inside == nullptr) refuse_missing("member that is looked inside");
  return *sight.inside;
}

const SplitTrace& split(In sight) {
  if (!inside(sight).trace.split) refuse_missing("Split");
  return *inside(sight).trace.split;
}

const Resident& contender(In sight, Argument which, MemberId Tournament::*side) {
  const MemberInside& member = inside(sight);
  if (!member.judged) refuse_missing("child");
  const MemberId id = member.judged->parents[index_named(which, 2)].*side;
  return *std::find_if(member.residents.begin(), member.residents.end(),
                       [id](const Resident& one) { return one.id == id; });
}

Value cost_value(In sight, Cost cost) {
  return distance_value(sight, static_cast<double>(cost.raw()) * inside(sight).distance_per_cost);
}

Value setting(In sight, Argument name) {
  const Parameters& parameters = run(sight).setup().spec.settings.parameters;
  for (const Setting& one : all_settings()) {
    if (one.name != name) continue;
    const bool numeric = one.kind == SettingKind::integer || one.kind == SettingKind::real;
    return {setting_text(one, parameters), numeric ? std::optional(one.get(parameters)) : std::nullopt};
  }
  refuse_missing("setting " + in_quotes(name));
}

Value different_members(In sight, Argument /*none*/) {
  const Members& members = *moment(sight).members;
  std::int32_t different = 0;
  for (std::int32_t slot = 0; slot < count_of(members); ++slot) {
    std::int32_t earlier = 0;
    while (earlier < slot && broken_pairs_between(members, slot, earlier) > 0) ++earlier;
    if (earlier == slot) ++different;
  }
  return count_value(different);
}

Value nearest(In sight, Argument /*none*/) {
  if (!moment(sight).nearest) refuse_missing("nearest member");
  return count_value(*moment(sight).nearest);
}

Value slice(In sight, Argument /*none*/) {
  const std::optional<SliceTrace>& kept = inside(sight).trace.slice;
  if (!kept) refuse_missing("OX");
  const Tour& child = split(sight).giant_tour;
  return tour_value(sight, {child.begin() + kept->first, child.begin() + kept->last + 1});
}

Value gene(In sight, Argument place) {
  const Tour& tour = split(sight).giant_tour;
  return tour_value(sight, {tour[index_named(place, count_of(tour))]});
}

Value label(In sight, Argument node) {
  std::vector<Cost> labels(split(sight).giant_tour.size() + 1);
  for (const ArcTrace& arc : split(sight).arcs) {
    if (arc.shortens) labels[arc.to] = labels[arc.from] + arc.cost;
  }
  return cost_value(sight, labels[index_named(node, count_of(labels) - 1) + 1]);
}

const Plan& unimproved(In sight) {
  const MemberInside& member = inside(sight);
  if (member.trace.unimproved) return *member.trace.unimproved;
  return member.judged ? member.judged->plan : member.joined->plan;
}

const MoveTrace& move(In sight, Argument number) {
  const std::vector<MoveTrace>& moves = inside(sight).trace.moves;
  return moves[index_named(number, count_of(moves))];
}

Value move_kind(In sight, Argument number) {
  constexpr std::array<const char*, 3> names{"relocate", "exchange", "2-opt"};
  return {names[static_cast<std::size_t>(move(sight, number).kind)]};
}

Value move_routes(In sight, Argument number) {
  const MoveTrace& one = move(sight, number);
  if (one.source_route == one.target_route) return tour_value(sight, one.source);
  return routes_value(sight, {one.source, one.target});
}

Value moves_made(In sight, Argument /*none*/) {
  const std::vector<MoveTrace>& moves = inside(sight).trace.moves;
  return count_value(std::count_if(moves.begin(), moves.end(), [](auto& one) { return !one.unpacked; }));
}

void add_run_facts(std::vector<Fact>& facts) {
  const std::vector<Fact> table{
      {"preset",
       [](In in, Argument) { return Value{std::string(preset_name(run(in).setup().spec.settings.preset))}; }},
      {"setting", setting},
      {"best_distance", [](In in, Argument) { return distance_value(in, run(in).best()->score.cost); }},
      {"best_vehicles", [](In in, Argument) { return count_value(run(in).best()->score.vehicles); }},
      {"at_end", [](In in, Argument) { return yes_or_no(in.player->at_end() && !in.player->computing()); }},
      {"member", [](In in, Argument) { return count_value(moment(in).newcomer->id + 1); }},
      {"member_distance",
       [](In in, Argument) { return distance_value(in, moment(in).newcomer->score.cost); }},
      {"member_routes",
       [](In in, Argument) { return routes_value(in, tours_of(*moment(in).newcomer->plan)); }},
      {"generation", [](In in, Argument) { return count_value(moment(in).generation); }},
      {"delta", [](In in, Argument) { return count_value(moment(in).delta); }},
      {"next_delta", [](In in, Argument) { return count_value(moment(in).next_delta); }},
      {"nearest", nearest},
      {"accepted", [](In in, Argument) { return yes_or_no(moment(in).slot.has_value()); }},
      {"different_members", different_members},
  };
  facts.insert(facts.end(), table.begin(), table.end());
}

void add_inside_facts(std::vector<Fact>& facts) {
  constexpr auto winner = &Tournament::winner;
  constexpr auto loser = &Tournament::loser;
  const std::vector<Fact> table{
      {"part", [](In in, Argument) { return Value{in.part}; }},
      {"part_step", [](In in, Argument) { return count_value(in.part_step + 1); }},
      {"parent", [](In in, Argument k) { return count_value(contender(in, k, winner).id + 1); }},
      {"parent_distance",
       [](In in, Argument k) { return distance_value(in, contender(in, k, winner).score.cost); }},
      {"parent_tour",
       [](In in, Argument k) {
         return tour_value(in, giant_tour(plan_of(contender(in, k, winner).routes)));
       }},
      {"loser", [](In in, Argument k) { return count_value(contender(in, k, loser).id + 1); }},
      {"loser_distance",
       [](In in, Argument k) { return distance_value(in, contender(in, k, loser).score.cost); }},
      {"slice", slice},
      {"tour", [](In in, Argument) { return tour_value(in, split(in).giant_tour); }},
      {"gene", gene},
      {"label", label},
      {"split_routes", [](In in, Argument) { return routes_value(in, split(in).routes); }},
      {"split_distance",
       [](In in, Argument) {
         return distance_value(in, plan_distance(instance_of(in), plan_of(split(in).routes)));
       }},
      {"unimproved_routes", [](In in, Argument) { return routes_value(in, tours_of(unimproved(in))); }},
      {"unimproved_distance",
       [](In in, Argument) { return distance_value(in, plan_distance(instance_of(in), unimproved(in))); }},
      {"moves_made", moves_made},
      {"move_kind", move_kind},
      {"move_gain", [](In in, Argument k) { return cost_value(in, move(in, k).gain); }},
      {"move_routes", move_routes},
      {"move_refused", [](In in, Argument k) { return yes_or_no(move(in, k).unpacked.has_value()); }},
      {"acceptances", [](In in, Argument) { return count_value(inside(in).acceptances); }},
      {"refusals", [](In in, Argument) { return count_value(inside(in).refusals); }},
  };
  facts.insert(facts.end(), table.begin(), table.end());
}

}  // namespace

void add_search_facts(std::vector<Fact>& facts) {
  add_run_facts(facts);
  add_inside_facts(facts);
}

}  // namespace hazroute::web::lessons
