#include "routing/ruin/annealing.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "model/portable_math.hpp"
#include "routing/loaded_route.hpp"

namespace hazroute {
namespace {

constexpr std::int64_t ticks_per_step = 4'000'000;
// Temperature, penalty and packing threshold stay as they are for this long.
constexpr std::int64_t ticks_per_period = 100'000;
// At the end of the budget the temperature drops to a fraction of the schedule's.
constexpr double quenching_share = 0.12;
constexpr double quenched = 0.15;
// The packing threshold moves so that packing takes a share of the work that grows with the items of a
// vehicle. A few large items are soon decided, and the search needs the time.
constexpr double packing_share_per_item = 0.04;
constexpr double least_packing_share = 0.25;
constexpr double greatest_packing_share = 0.45;
constexpr double threshold_speed = 0.05;
constexpr double highest_threshold = -0.7;
constexpr double lowest_threshold = -16;
// The penalty moves so that the working plan serves all customers for this share of the time.
constexpr double served_share = 0.65;
constexpr double penalty_speed = 0.03;
constexpr double first_penalty = 4;
constexpr double least_penalty = 0.5;
constexpr double greatest_penalty = 0x1p36;
// See Schedule::urgency. Where customers lie in far clusters, a few near legs would not pay for serving them.
constexpr double ceiling_in_near_legs = 8;
constexpr double ceiling_in_costs_of_customer = 2.5;
// The price of overload, in legs to a near neighbour, moves like the penalty. It is raised while the
// temperature drops.
constexpr double within_limits_share = 0.5;
constexpr double first_overload_price = 5;
constexpr double least_overload_price = 1e-3;
constexpr double greatest_overload_price = 1e9;
constexpr double overload_price_rise = 4;
// Routes stay as they are unless they serve one of so many nearest neighbours of a customer in the region.
constexpr std::int32_t halo = 10;

// The pool takes the routes of plans this near the record. Packed routes are scarcer.
constexpr double pool_margin = 0.015;
constexpr double pool_margin_with_packing = 0.05;
constexpr double pool_penalty = 1;
constexpr std::int32_t traced_per_outcome = 15;
constexpr double progress_between_points = 0.05;

double packing_share_for(const Plan& plan) {
  double items = 0;
  for (const Route& route : plan.routes) items += count_of(route.placements);
  return std::clamp(packing_share_per_item * items / count_of(plan.routes), least_packing_share,
                    greatest_packing_share);
}

}  // namespace

Annealing::Annealing(const Problem& problem, const CachedPackers& packers, const Neighbours& neighbours,
                     RoutePool* pool, Random& random, Work& work, Trace& trace)
    : problem_(&problem),
      packers_(packers),
      neighbours_(&neighbours),
      pool_(pool),
      work_(&work),
      trace_(&trace),
      near_leg_(neighbours.near_leg()),
      patience_(neighbours.at_one_place() ? Patience{1, 1} : Patience{}),
      sisr_(problem, packers, neighbours, random, work),
      overload_price_(first_overload_price) {
  settings_.penalty = first_penalty * near_leg_;
  settings_.packing_threshold = -2;
  settings_.record = std::numeric_limits<std::int64_t>::max();
}

void Annealing::begin(const Plan& plan, Schedule schedule) {
  schedule_ = std::move(schedule);
  start_ = work_->ticks();
  best_ = plan;
  best_fitness_ = problem_->fitness(plan);
  best_route_count_ = 0;
  packing_share_ = packing_share_for(plan);
  take_routes(plan);
  const std::int32_t vehicles = sisr_.working().vehicles();
  settings_.fleet = std::max(problem_->fleet_size(), vehicles);
  settings_.penalty = std::min(settings_.penalty, 10 * first_penalty * near_leg_);
  const double cost_of_customer = static_cast<double>(sisr_.working().cost()) / problem_->customer_count();
  const double ceiling =
      std::max(ceiling_in_near_legs * near_leg_, ceiling_in_costs_of_customer * cost_of_customer);
  most_penalty_ = std::min(greatest_penalty, schedule_.urgency * ceiling);
  emptying_until_.reset();
  forgets_best_ = false;
  if (vehicles > schedule_.most_vehicles && !problem_->has_day_rules()) {
    empty_down_to(schedule_.most_vehicles, start_ + ticks_for(patience_.with_fleet));
  } else {
    empty_a_vehicle();
  }
  pooled_ = false;
  traced_ = {};
  points_.clear();
  in_second_half_ = false;
  sisr_.watch_tears(false);
}

// Closing the routes far from the region saves searching them for every insertion. A mixed fleet may need any
// route to change its type.
void Annealing::take_routes(const Plan& plan) {
  std::vector<bool> is_near(problem_->customer_count(), problem_->rules().type_matters());
  for (const CustomerIndex customer : schedule_.region) {
    const std::span<const CustomerIndex> others = neighbours_->of(customer);
    for (const CustomerIndex other : others.first(std::min(count_of(others), halo))) is_near[other] = true;
  }
  std::vector<Tour> routes;
  std::vector<TypeIndex> types;
  const auto add = [&](const Route& route) {
    routes.push_back(route.customers);
    types.push_back(route.type);
  };
  const auto take = [&](bool near) {
    for (const Route& route : plan.routes) {
      const Tour& stops = route.customers;
      if (std::any_of(stops.begin(), stops.end(), [&](CustomerIndex one) { return is_near[one]; }) != near)
        continue;
      packers_[route.type].adopt(route);
      // A load that this packer cannot repeat is broken up.
      if (packers_[route.type].fits(route.customers)) {
        add(route);
        continue;
      }
      for (const CustomerIndex customer : route.customers) add(route_alone(*problem_, packers_, customer));
    }
  };
  take(false);
  const std::int32_t closed = count_of(routes);
  take(true);
  sisr_.begin(routes, schedule_.region, types, closed);
}

bool Annealing::step() {
  const std::int64_t end = start_ + schedule_.ticks;
  const std::int64_t until = std::min(work_->ticks() + ticks_per_step, end);
  do {
    run_period();
    tend_fleet();
  } while (work_->ticks() < until);

  load_best();
  for (const WorkingRoute& route : sisr_.working().routes()) packers_[route.type].keep(route.load);
  if (work_->ticks() < end) return false;
  note_point(1);
  return true;
}

std::int64_t Annealing::ticks_for(double share) const {
  return static_cast<std::int64_t>(share * static_cast<double>(schedule_.ticks));
}

void Annealing::empty_a_vehicle() {
  const std::int32_t vehicles = sisr_.working().vehicles();
  const bool is_over = sisr_.working().fleet().excess() > 0;
  const std::int64_t last_chance = start_ + ticks_for(patience_.with_fleet);
  if ((!is_over && vehicles <= schedule_.fewest_vehicles) || work_->ticks() >= last_chance) return;
  if (is_over && problem_->has_day_rules()) return empty_extra_vehicles();
  empty_down_to(
      vehicles - 1,
      is_over ? last_chance : std::min(last_chance, work_->ticks() + ticks_for(patience_.with_vehicle)));
}

void Annealing::empty_down_to(std::int32_t vehicles, std::int64_t until) {
  emptying_until_ = until;
  before_emptying_ = best_fitness_;
  settings_.fleet = vehicles;
  for (std::int32_t more = sisr_.working().vehicles() - vehicles; more > 0; --more)
    sisr_.unserve_smallest_route();
  pooled_ = false;
}

// All at once: if the day cannot be driven, what counts is how few sites are left over.
void Annealing::empty_extra_vehicles() {
  emptying_until_ = start_ + ticks_for(patience_.with_fleet);
  before_emptying_ = best_fitness_;
  settings_.fleet = problem_->fleet_size();
  sisr_.unserve_extra_routes();
  pooled_ = false;
}

void Annealing::tend_fleet() {
  if (!emptying_until_) return;
  const bool pays = sisr_.is_valid() && best_fitness_ < before_emptying_;
  if (!pays && work_->ticks() < *emptying_until_) return;
  emptying_until_.reset();
  if (!sisr_.serves_all()) {
    sisr_.serve_all();
    if (sisr_.is_valid()) note_if_best();
  }
  settings_.fleet = std::max(problem_->fleet_size(), sisr_.working().vehicles());
  if (pays) empty_a_vehicle();
}

void Annealing::run_period() {
  const std::int64_t start = work_->ticks();
  const std::int64_t packing_before = sisr_.ticks_packing();
  const double progress =
      std::min(static_cast<double>(start - start_) / static_cast<double>(schedule_.ticks), 1.0);
  settings_.temperature = near_leg_ * schedule_.hottest *
                          portable::exp(progress * portable::log(schedule_.coldest / schedule_.hottest));
  settings_.temperature *= std::min(1.0, quenched + (1 - progress) / quenching_share);
  const double rise = overload_price_rise * std::max(0.0, 1 - (1 - progress) / quenching_share);
  settings_.overload_price = OverloadPrice(*problem_, near_leg_ * overload_price_ * (1 + rise));
  note_point(progress);
  std::int32_t within_limits = 0;
  std::int32_t iterations = 0;
  std::int32_t served = 0;
  for (; work_->ticks() < start + ticks_per_period; ++iterations) {
    iterate();
    served += sisr_.serves_all() ? 1 : 0;
    within_limits += sisr_.working().overload() == 0 ? 1 : 0;
  }
  adapt_prices(static_cast<double>(served) / iterations, static_cast<double>(within_limits) / iterations);
  const auto ticks = static_cast<double>(work_->ticks() - start);
  const double periods = std::min(ticks / ticks_per_period, 30.0);
  const double share = static_cast<double>(sisr_.ticks_packing() - packing_before) / ticks;
  settings_.packing_threshold = static_cast<float>(
      std::clamp(settings_.packing_threshold + threshold_speed * periods * (share - packing_share_),
                 lowest_threshold, highest_threshold));
}

// Takes the shares of a period's iterations.
void Annealing::adapt_prices(double served, double within_limits) {
  settings_.penalty = std::clamp(settings_.penalty * (1 + penalty_speed * (served_share - served)),
                                 least_penalty * near_leg_, most_penalty_);
  overload_price_ = std::clamp(overload_price_ * (1 + penalty_speed * (within_limits_share - within_limits)),
                               least_overload_price, greatest_overload_price);
}

void Annealing::note_point(double progress) {
  if (progress >= 0.5 && progress < 1 && !std::exchange(in_second_half_, true)) {
    sisr_.watch_tears(true);
    forgets_best_ = schedule_.to_beat && best_fitness_ >= *schedule_.to_beat;
  }
  const bool due =
      points_.empty() || progress == 1 || progress >= points_.back().progress + progress_between_points;
  if (!due || !sisr_.is_valid()) return;
  points_.push_back({progress, problem_->to_distance(Cost(sisr_.working().cost())),
                     settings_.temperature * problem_->to_distance(Cost(1))});
}

void Annealing::iterate() {
  RuinTrace iteration;
  const bool traces = trace_->on && *std::min_element(traced_.begin(), traced_.end()) < traced_per_outcome;
  iteration.outcome = sisr_.iterate(settings_, traces ? &iteration : nullptr);
  if (iteration.outcome == RuinOutcome::unpacked && pool_ != nullptr) {
    for (const Route& route : sisr_.packed_in_vain())
      pool_->add(route.customers, problem_->route_cost(route), static_cast<double>(sisr_.working().cost()),
                 route.type);
  }
  if (iteration.outcome == RuinOutcome::accepted) {
    if (sisr_.is_valid() && note_if_best()) iteration.outcome = RuinOutcome::best;
    if (pool_ != nullptr) fill_pool(!pooled_);
  }
  if (!trace_->on) return;
  iteration.iteration = trace_->ruin_iterations++;
  const bool changes = iteration.outcome != RuinOutcome::accepted || !sisr_.new_routes().empty();
  if (traces && changes && traced_[static_cast<std::size_t>(iteration.outcome)]++ < traced_per_outcome) {
    trace_->ruins.push_back(std::move(iteration));
  }
}

bool Annealing::note_if_best() {
  const WorkingPlan& working = sisr_.working();
  Fitness fitness{working.fleet().excess(), Cost(working.cost())};
  if (fitness.excess_vehicles > 0 && problem_->has_day_rules()) {
    fitness = problem_->fitness(working.plan());
    work_->charge(200 + 20 * std::int64_t{problem_->customer_count()});
  }
  const bool replaces = forgets_best_ && fitness.excess_vehicles <= best_fitness_.excess_vehicles &&
                        fitness.left_over <= best_fitness_.left_over;
  if (fitness >= best_fitness_ && !replaces) return false;
  forgets_best_ = false;
  best_fitness_ = fitness;
  if (fitness.excess_vehicles == 0) settings_.record = std::min(settings_.record, working.cost());
  best_routes_.resize(std::max(count_of(best_routes_), working.vehicles()));
  best_route_count_ = 0;
  for (const WorkingRoute& route : working.routes()) {
    if (route.customers.empty()) continue;
    best_routes_[best_route_count_].customers = route.customers;
    best_routes_[best_route_count_++].type = route.type;
  }
  work_->charge(8 * std::int64_t{working.vehicles()} + problem_->customer_count() / 8);
  return true;
}

void Annealing::fill_pool(bool all_routes) {
  const WorkingPlan& working = sisr_.working();
  // The routes of a plan that leaves a few unserved are good ones, however high the penalty stands.
  const double share = static_cast<double>(working.cost()) / problem_->customer_count();
  const double value = sisr_.value(pool_penalty * share, settings_.overload_price);
  pooled_ = value < (1 + (a_floor_matters(packers_) ? pool_margin_with_packing : pool_margin)) *
                        static_cast<double>(std::min(settings_.record, best_fitness_.cost.raw()));
  if (!pooled_) return;
  const auto add = [&](std::int32_t index) {
    const WorkingRoute& route = working.routes()[index];
    if (!route.customers.empty() && working.rooms()[index].overload == 0)
      pool_->add(route.customers, Cost(route.cost), value, route.type);
    work_->charge(50);
  };
  if (all_routes) {
    for (std::int32_t route = 0; route < count_of(working.routes()); ++route) add(route);
  } else {
    for (const std::int32_t route : sisr_.new_routes()) add(route);
  }
}

void Annealing::load_best() {
  if (best_route_count_ == 0) return;
  // Most routes are as they were, and keep their layouts.
  std::vector<Route*> old_route_from(problem_->customer_count());
  for (Route& route : best_.routes) old_route_from[route.customers.front()] = &route;
  Plan plan;
  for (const Route& route : std::span(best_routes_).first(best_route_count_)) {
    const Tour& customers = route.customers;
    Route* old = old_route_from[customers.front()];
    const bool same = old != nullptr && old->customers == customers && old->type == route.type;
    plan.routes.push_back(same ? std::move(*old)
                               : Route{customers, packers_[route.type].layout(customers), route.type});
  }
  best_ = std::move(plan);
  best_route_count_ = 0;
}

}  // namespace hazroute
