#include "routing/ruin/day_insertion.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "routing/stop.hpp"

namespace hazroute {
namespace {

constexpr std::int32_t most_options_judged = 24;

}  // namespace

DayInsertion::DayInsertion(const Problem& problem, CachedPackers packers, Random& random, Work& work)
    : problem_(&problem),
      rules_(&problem.rules()),
      packers_(std::move(packers)),
      work_(&work),
      blinks_(random),
      packs_(a_floor_matters(packers_)),
      judges_(packs_ || rules_->length_matters()) {}

bool DayInsertion::insert(WorkingPlan& working, CustomerIndex customer, std::span<const std::int32_t> routes,
                          const InsertionTerms& terms) {
  working_ = &working;
  customer_ = customer;
  terms_ = terms;
  best_ = {static_cast<double>(terms.limit)};
  options_.clear();
  if (working.vehicles() < terms.fleet) try_new_routes();
  for (const std::int32_t route : routes) {
    list_choices(route);
    if (!choices_.empty()) search_route(route);
  }
  judge_options();
  work_->charge(rules_->time_matters() ? 150 : 90);
  if (best_.type < 0) return false;
  const std::int32_t route = best_.route == WorkingPlan::nowhere ? working.empty_slot() : best_.route;
  working.set_type(route, best_.type);
  working.insert(customer, route, best_.position);
  return true;
}

void DayInsertion::try_new_routes() {
  const std::array route{customer_};
  const Segment alone = rules_->whole(route);
  for (const TypeIndex type : alone.types & working_->fleet().spare()) {
    const Evaluation evaluation = rules_->evaluate(alone, type);
    const auto cost = static_cast<double>(evaluation.cost.raw());
    work_->charge(5);
    if (!evaluation.allowed() || cost >= best_.added_cost) continue;
    // A customer's own goods get all the packing that they need.
    LoadSummary load;
    const CachedPacker& packer = packers_[type];
    if (!packs_ || (packer.gauge().summarise(route, load) && packer.promise(load) > CachedPacker::impossible))
      best_ = {cost, WorkingPlan::nowhere, 0, type};
  }
}

// A route keeps a type that is larger than it needs, for the customers still to come. Retyping settles that.
void DayInsertion::list_choices(std::int32_t route) {
  const WorkingRoute& searched = working_->routes()[route];
  const TypeSet accepted = searched.accepted & rules_->types_of(customer_);
  choices_.clear();
  const bool may_stay = accepted.has(searched.type) && add_choice(route, searched.type, 0);
  const TypeSet others = (accepted & working_->fleet().spare()).without(searched.type);
  for (const TypeIndex type : others) {
    const auto dearer_by =
        static_cast<double>(rules_->cost_of(type, Cost(searched.distance)).raw() - searched.cost);
    if (dearer_by < best_.added_cost && (dearer_by >= 0 || !may_stay)) add_choice(route, type, dearer_by);
  }
  work_->charge(8 + 4 * std::int64_t{others.size()});
}

// Returns whether the type has room for the customer's sums.
bool DayInsertion::add_choice(std::int32_t route, TypeIndex type, double dearer_by) {
  const WorkingRoute& searched = working_->routes()[route];
  const WorkingPlan::Room& room = working_->rooms()[route];
  const std::int64_t overload =
      rules_->overload(rules_->room_after(room.freight, searched.type, type) - rules_->freight(customer_));
  if (overload > 0 && !terms_.overload_price) return false;
  const LoadGauge& gauge = packers_[type].gauge();
  if (packs_ && searched.load.area + gauge.of(customer_).area > gauge.floor_area()) return false;
  const double surcharge =
      dearer_by + terms_.overload_price.value_or(0) * static_cast<double>(overload - room.overload);
  if (surcharge < best_.added_cost) choices_.push_back({type, surcharge, rules_->distance_cost(type)});
  return overload == 0;
}

// With which some choice still beats the best.
double DayInsertion::longest_detour() const {
  double longest = std::numeric_limits<double>::lowest();
  for (const Choice& choice : choices_)
    longest =
        std::max(longest, (best_.added_cost - choice.surcharge) / std::max(choice.distance_cost, 1e-12));
  return longest;
}

void DayInsertion::search_route(std::int32_t route) {
  const WorkingRoute& searched = working_->routes()[route];
  const Tour& tour = searched.customers;
  const std::int32_t* to = problem_->legs_to(customer_);
  const std::int32_t* from = problem_->legs_from(customer_);
  const bool timed = rules_->time_matters();
  const Timing& timing = rules_->timing(customer_);
  const std::span<const RouteClock::Leg> legs = searched.clock.legs();
  std::int32_t position = 0;
  std::int32_t end = count_of(tour) + 1;
  if (timed) {
    while (position < end && legs[position].due + search_slack < timing.earliest + timing.duration)
      ++position;
    while (end > position && legs[end - 1].ready > timing.latest + search_slack) --end;
  }
  work_->charge(12 + (timed ? count_of(tour) / 2 : 0) + 3 * (end - position));
  const double busy = timed && rules_->length_matters() ? searched.clock.busy(*rules_, tour) : 0;
  // Then any position of the route is as good as another for the second look, and only the cheapest is
  // listed.
  const bool one_will_do = !rules_->length_matters() && !packers_[0].order_matters();
  const std::size_t listed = options_.size();
  for (double longest = longest_detour(); position < end; ++position) {
    const CustomerIndex before = stop_at(*problem_, tour, position - 1);
    const CustomerIndex after = stop_at(*problem_, tour, position);
    const std::int32_t detour = to[before] + from[after] - searched.legs[position];
    if (detour >= longest) continue;
    double longer_by = 0;
    if (timed) {
      const double there = rules_->minutes().to(customer_)[before];
      const double onward = rules_->minutes().from(customer_)[after];
      work_->charge(8);
      if (!RouteClock::has_time_for(legs[position], there, timing, onward)) continue;
      longer_by = there + timing.duration + onward - legs[position].drive;
    }
    if (blinks_.next()) continue;
    if (one_will_do) options_.resize(listed);
    offer(route, position, detour, busy + longer_by);
    if (one_will_do) longest = std::min<double>(longest_detour(), detour);
  }
}

void DayInsertion::offer(std::int32_t route, std::int32_t position, std::int32_t detour, double busy) {
  const Cost distance(working_->routes()[route].distance + detour);
  for (const Choice& choice : choices_) {
    const Option option{choice.surcharge + choice.distance_cost * detour, route, position, choice.type};
    if (option.added_cost >= best_.added_cost) continue;
    if (!judges_) {
      best_ = option;
    } else if (!rules_->length_matters() || rules_->may_be_short_enough(choice.type, distance, busy)) {
      options_.push_back(option);
    }
  }
  work_->charge(8 + 4 * std::int64_t{count_of(choices_)});
}

void DayInsertion::judge_options() {
  for (std::int32_t judged = 0; judged < most_options_judged && !options_.empty(); ++judged) {
    const auto cheapest =
        std::min_element(options_.begin(), options_.end(),
                         [](const Option& a, const Option& b) { return a.added_cost < b.added_cost; });
    const Option option = std::exchange(*cheapest, options_.back());
    options_.pop_back();
    work_->charge(count_of(options_));
    if (!is_promising(option) || !is_short_enough(option)) continue;
    best_ = option;
    return;
  }
}

bool DayInsertion::is_short_enough(const Option& option) {
  if (!rules_->length_matters()) return true;
  trial_ = working_->routes()[option.route].customers;
  trial_.insert(trial_.begin() + option.position, customer_);
  work_->charge(30 + 10 * std::int64_t{count_of(trial_)});
  return rules_->allows_order(trial_, option.type);
}

bool DayInsertion::is_promising(const Option& option) {
  if (!packs_) return true;
  const WorkingRoute& route = working_->routes()[option.route];
  const bool same_floor = packers_.share_a_floor(route.type, option.type);
  if (same_floor && working_->stays_part(customer_, option.route, option.position)) return true;
  const CachedPacker& packer = packers_[option.type];
  LoadSummary load = route.load;
  work_->charge(75 + (same_floor ? 0 : 15 * count_of(route.customers)));
  return (same_floor || packer.gauge().summarise(route.customers, load)) &&
         packer.gauge().add(load, stop_at(*problem_, route.customers, option.position - 1), customer_,
                            stop_at(*problem_, route.customers, option.position)) &&
         packer.promise(load) >= terms_.packing_threshold;
}

}  // namespace hazroute
