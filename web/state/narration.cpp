#include "state/narration.hpp"

namespace hazroute::web {
namespace {

std::string one_of(std::int32_t number, std::int32_t count) {
  return std::to_string(number) + (count > 0 ? " of " + std::to_string(count) : "");
}

}  // namespace

std::string position_words(const Run& run, std::int32_t position) {
  const Timeline& timeline = run.timeline();
  const Parameters& parameters = run.setup().spec.settings.parameters;
  const Moment* moment = timeline.at(position);
  if (moment == nullptr) {
    if (position > 0) return "merge " + one_of(position, count_of(timeline.merges()));
    return timeline.merges().empty() ? "start" : "one trip per customer";
  }
  if (moment->arrival == Arrival::first_member) {
    return "first member " + one_of(count_of(*moment->members), parameters.population);
  }
  return "generation " + one_of(moment->generation, parameters.generations) +
         (moment->arrival == Arrival::child ? " · child " + std::to_string(moment->child + 1) : " · migrant");
}

std::string arrival_words(const Moment& moment) {
  if (moment.arrival == Arrival::first_member)
    return "First member " + std::to_string(count_of(*moment.members));
  if (moment.arrival == Arrival::migrant) return "A migrant from another island";
  return "Child " + std::to_string(moment.child + 1) + " of generation " + std::to_string(moment.generation);
}

std::string verdict_words(const Run& run, const Moment& moment) {
  const std::string replaces =
      moment.replaced ? " It replaces member " + std::to_string(moment.replaced->id + 1) + "." : "";
  if (moment.arrival != Arrival::child || !moment.nearest) return "It joins without a test." + replaces;
  const std::string test =
      drawing::count_words(*moment.nearest, "broken pair") + " from its nearest member, " +
      (*moment.nearest > moment.delta ? "more" : "not more") + " than Δ = " + std::to_string(moment.delta);
  if (*moment.nearest > moment.delta) return "Accepted: " + test + "." + replaces;
  if (!crowds(run.setup().spec.settings.parameters))
    return (moment.slot ? "Accepted all the same: " : "Rejected: ") + test + "." + replaces;
  return moment.slot ? "Accepted: " + test + ", but better than all within Δ." + replaces
                     : "Rejected: " + test + ", and one within Δ is as good.";
}

std::string member_words(const Member& member) { return "Member " + std::to_string(member.id + 1); }

std::string score_words(const Score& score, const drawing::Units& units) {
  const std::int32_t excess = score.fitness.excess_vehicles;
  return drawing::cost_words(score.cost, units) + " · " + drawing::count_words(score.vehicles, "vehicle") +
         (excess > 0 ? ", " + std::to_string(excess) + " over the limit" : "");
}

std::string tear_words(const ShownTear& shown, const drawing::Units& units) {
  const std::string customers = drawing::count_words(count_of(shown.tear->removed), "customer");
  if (shown.phase == ShownTear::Phase::chosen) return "strings of " + customers;
  if (shown.phase == ShownTear::Phase::torn_out) return customers + " torn out";
  return "put back, " + drawing::cost_words(shown.tear->gain, units) + (units.priced ? " less" : " shorter");
}

double generation_at(const Moment& moment, std::int32_t population) {
  const bool first = moment.arrival == Arrival::first_member;
  return static_cast<double>(first ? count_of(*moment.members) - population : moment.children) / population;
}

}  // namespace hazroute::web
