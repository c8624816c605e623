// Facts of the instance, of any group of its customers, and of the plan on screen.
#include <memory>

#include "features/lessons/state/fact_parts.hpp"
#include "model/distance.hpp"
#include "model/fleet.hpp"
#include "model/timetable.hpp"
#include "packing/load_verdict.hpp"
#include "packing/shelf_packer.hpp"
#include "proof/prove.hpp"
#include "routing/giant_tour.hpp"
#include "rules/one_route.hpp"
#include "text/quote.hpp"

namespace hazroute::web::lessons {
namespace {

using In = const Sight&;
using Argument = std::string_view;

// The page waits for the verdict.
constexpr std::int64_t work_to_decide = 10'000;

const Plan& plan_on(In sight) {
  const ShownPlan& shown = sight.player->stage().shown();
  if (!shown.plan) refuse_missing("plan");
  return *shown.plan;
}

// The whole instance without an argument.
Tour group(In sight, Argument ids) {
  if (!ids.empty()) return customers_named(sight, ids);
  Tour all;
  for (CustomerIndex one = 0; one < depot_index(instance_of(sight)); ++one) all.push_back(one);
  return all;
}

Value floor_share(In sight, Argument ids) {
  const Instance& instance = instance_of(sight);
  Route route{group(sight, ids)};
  for (const CustomerIndex customer : route.customers) {
    for (std::int32_t item = 0; item < count_of(instance.customers[customer].items); ++item) {
      route.placements.push_back({customer, item});
    }
  }
  return percent_value(drawing::floor_share(instance, route));
}

Value can_pack(In sight, Argument ids) {
  const Verdict verdict =
      decide_load(instance_of(sight), sight.player->stage().cargo(), group(sight, ids), work_to_decide)
          .verdict;
  return verdict == Verdict::not_found ? Value{"unknown"} : yes_or_no(verdict == Verdict::packed);
}

Value vehicle_number_of(In sight, Argument id) {
  const std::optional<std::int32_t> route = sight.player->stage().route_of(customers_named(sight, id)[0]);
  if (!route) refuse_missing("route to " + in_quotes(id));
  return count_value(*route + 1);
}

Value vehicle_type(In sight, Argument /*none*/) {
  const std::string& id = vehicle_of(instance_of(sight), route_of(sight)).id;
  if (id.empty()) refuse_missing("named type of vehicle");
  return {id};
}

// A lesson asks about one example many times.
double optimum_of(In sight) {
  constexpr std::int64_t work_for_a_fact = 100'000;
  static std::weak_ptr<const Instance> latest;
  static Proof proof;
  const std::shared_ptr<const Instance>& instance = sight.player->stage().shared_instance();
  if (latest.lock() != instance) proof = prove(Problem(*instance), plan_on(sight), {work_for_a_fact});
  latest = instance;
  if (!proof.optimal) refuse_missing("optimum that is quickly proved");
  return proof.lower_bound;
}

Value above_optimum(In sight, Argument /*none*/) {
  const double optimum = optimum_of(sight);
  const double percent =
      optimum > 0 ? std::round(1000 * (plan_cost(instance_of(sight), plan_on(sight)) / optimum - 1)) / 10 : 0;
  return {drawing::number_words(std::abs(percent), 1) + "%", percent};
}

Value minutes_value(double minutes) {
  return {drawing::number_words(minutes, 0) + " min", std::round(minutes)};
}

Timetable timetable_for(In sight, Argument ids) {
  return timetable_of(instance_of(sight),
                      ids.empty() ? route_of(sight).customers : customers_named(sight, ids));
}

Value waiting(In sight, Argument ids) {
  double minutes = 0;
  for (const Timetable::Call& call : timetable_for(sight, ids).calls) minutes += call.starts - call.arrives;
  return minutes_value(minutes);
}

Value refusal_with_type(In sight, Argument ids) {
  const Instance& instance = instance_of(sight);
  return {std::string(
      refusal_words(refusal_of(instance, {customers_named(sight, ids), {}, route_of(sight).type})))};
}

}  // namespace

void add_plan_facts(std::vector<Fact>& facts) {
  const std::vector<Fact> table{
      {"customers", [](In in, Argument) { return count_value(count_of(instance_of(in).customers)); }},
      {"capacity",
       [](In in, Argument) { return weight_value(in, roomiest_vehicle(instance_of(in)).capacity); }},
      {"floor_width",
       [](In in, Argument) { return length_value(in, roomiest_vehicle(instance_of(in)).width); }},
      {"floor_length",
       [](In in, Argument) { return length_value(in, roomiest_vehicle(instance_of(in)).length); }},
      {"safety_distance",
       [](In in, Argument) { return length_value(in, instance_of(in).safety_distance.value_or(Length())); }},
      {"weight",
       [](In in, Argument ids) {
         return weight_value(in, drawing::route_load(instance_of(in), {group(in, ids)}));
       }},
      {"floor_share", floor_share},
      {"trip",
       [](In in, Argument ids) {
         return distance_value(in, route_distance(instance_of(in), group(in, ids)));
       }},
      {"shelves_pack",
       [](In in, Argument ids) {
         return yes_or_no(ShelfPacker(instance_of(in), in.player->stage().cargo()).pack(group(in, ids)));
       }},
      {"can_pack", can_pack},
      {"distance",
       [](In in, Argument) { return distance_value(in, plan_distance(instance_of(in), plan_on(in))); }},
      {"cost",
       [](In in, Argument) {
         return Value{drawing::distance_words(plan_cost(instance_of(in), plan_on(in)), {}),
                      plan_cost(instance_of(in), plan_on(in))};
       }},
      {"optimum", [](In in, Argument) { return distance_value(in, optimum_of(in)); }},
      {"above_optimum", above_optimum},
      {"quick_bound",
       [](In in, Argument) {
         return distance_value(in, prove(Problem(instance_of(in)), {}, {.work = 0}).lower_bound);
       }},
      {"vehicles", [](In in, Argument) { return count_value(count_of(plan_on(in).routes)); }},
      {"routes", [](In in, Argument) { return routes_value(in, tours_of(plan_on(in))); }},
      {"giant_tour", [](In in, Argument) { return tour_value(in, giant_tour(plan_on(in))); }},
      {"vehicle_of", vehicle_number_of},
      {"vehicle_type", vehicle_type},
      {"minutes", [](In in, Argument ids) { return minutes_value(timetable_for(in, ids).duration()); }},
      {"waiting", waiting},
      {"trip_is", refusal_with_type},
      {"hours",
       [](In in, Argument id) {
         return Value{window_text(window_of(instance_of(in), customers_named(in, id)[0]))};
       }},
      {"vehicle", [](In in, Argument) { return count_value(in.player->stage().vehicle() + 1); }},
      {"stops", [](In in, Argument) { return tour_value(in, route_of(in).customers); }},
  };
  facts.insert(facts.end(), table.begin(), table.end());
}

}  // namespace hazroute::web::lessons
