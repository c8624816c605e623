#include "routing/ruin/annealing.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "model/portable_math.hpp"
#include "routing/loaded_route.hpp"

namespace hazroute {
namespace {

constexpr std::int64_t ticks_per_step = 4'000'000;
// Temperature, price and bar stay as they are for this long.
constexpr std::int64_t ticks_per_stretch = 100'000;
// At the end of the budget the temperature drops to a fraction of the schedule's.
constexpr double quenching_share = 0.12;
constexpr double quenched = 0.15;
// The bar moves so that packing takes this share of the work.
constexpr double packing_share = 0.45;
constexpr double bar_speed = 0.05;
constexpr double highest_bar = -0.7;
constexpr double lowest_bar = -16;
// The price moves so that the draft serves all customers for this share of the time.
constexpr double served_share = 0.65;
constexpr double price_speed = 0.03;
constexpr double first_price = 4;
constexpr double least_price = 0.5;
constexpr double greatest_price = 0x1p36;
// A fleet that has not sufficed by this share of the budget may grow, so that the child still improves.
constexpr double patience_with_fleet = 0.8;
// The pool takes the routes of plans this near the record. Packed routes are scarcer.
constexpr double pool_margin = 0.015;
constexpr double pool_margin_with_packing = 0.05;
constexpr double pool_price = 1;
constexpr std::int32_t traced_per_outcome = 15;

}  // namespace

Annealing::Annealing(const Problem& problem, CachedPacker& packer, const Neighbours& neighbours,
                     RoutePool* pool, Random& random, Work& work, Trace& trace)
    : problem_(&problem),
      packer_(&packer),
      pool_(pool),
      work_(&work),
      trace_(&trace),
      near_leg_(neighbours.near_leg()),
      rounds_(problem, packer, neighbours, random, work) {
  terms_.price = first_price * near_leg_;
  terms_.bar = -2;
  terms_.record = std::numeric_limits<std::int64_t>::max();
}

void Annealing::begin(const Plan& plan, Schedule schedule) {
  schedule_ = schedule;
  start_ = work_->ticks();
  best_ = plan;
  best_fitness_ = problem_->fitness(plan);
  best_route_count_ = 0;
  std::vector<Tour> routes;
  for (const Route& route : plan.routes) {
    packer_->adopt(route);
    // A load that this packer cannot repeat is broken up.
    if (packer_->fits(route.customers)) {
      routes.push_back(route.customers);
      continue;
    }
    for (const CustomerIndex customer : route.customers) {
      routes.push_back(route_alone(*problem_, *packer_, customer).customers);
    }
  }
  terms_.fleet = schedule.fleet;
  terms_.price = std::min(terms_.price, 10 * first_price * near_leg_);
  rounds_.begin(std::move(routes), terms_.fleet);
  has_served_all_ = rounds_.serves_all();
  pooled_ = false;
  traced_ = {};
}

bool Annealing::step() {
  const std::int64_t end = start_ + schedule_.ticks;
  const std::int64_t until = std::min(work_->ticks() + ticks_per_step, end);
  do {
    play_stretch();
  } while (work_->ticks() < until);

  const auto spent = static_cast<double>(work_->ticks() - start_);
  if (!has_served_all_ && spent > patience_with_fleet * static_cast<double>(schedule_.ticks)) {
    rounds_.serve_all();
    terms_.fleet = std::max(terms_.fleet, rounds_.draft().vehicles());
    note_if_best();
  }
  load_best();
  for (const Trip& trip : rounds_.draft().trips()) packer_->keep(trip.load);
  return work_->ticks() >= end;
}

void Annealing::play_stretch() {
  const std::int64_t start = work_->ticks();
  const std::int64_t packing_before = rounds_.ticks_packing();
  const double progress =
      std::min(static_cast<double>(start - start_) / static_cast<double>(schedule_.ticks), 1.0);
  terms_.temperature = near_leg_ * schedule_.hottest *
                       portable::exp(progress * portable::log(schedule_.coldest / schedule_.hottest));
  terms_.temperature *= std::min(1.0, quenched + (1 - progress) / quenching_share);
  std::int32_t played = 0;
  std::int32_t served = 0;
  for (; work_->ticks() < start + ticks_per_stretch; ++played) {
    play_round();
    served += rounds_.serves_all() ? 1 : 0;
  }
  const auto ticks = static_cast<double>(work_->ticks() - start);
  const double stretches = std::min(ticks / ticks_per_stretch, 30.0);
  const double share = static_cast<double>(rounds_.ticks_packing() - packing_before) / ticks;
  terms_.bar = static_cast<float>(
      std::clamp(terms_.bar + bar_speed * stretches * (share - packing_share), lowest_bar, highest_bar));
  const double shortfall = served_share - static_cast<double>(served) / played;
  terms_.price =
      std::clamp(terms_.price * (1 + price_speed * shortfall), least_price * near_leg_, greatest_price);
}

void Annealing::play_round() {
  RuinTrace round;
  const bool traces = trace_->on && *std::min_element(traced_.begin(), traced_.end()) < traced_per_outcome;
  round.outcome = rounds_.play(terms_, traces ? &round : nullptr);
  if (round.outcome == RuinOutcome::accepted) {
    if (rounds_.serves_all() && note_if_best()) round.outcome = RuinOutcome::best;
    if (pool_ != nullptr) fill_pool(!pooled_);
  }
  if (!trace_->on) return;
  round.round = trace_->ruin_rounds++;
  const bool changes = round.outcome != RuinOutcome::accepted || !rounds_.new_trips().empty();
  if (traces && changes && traced_[static_cast<std::size_t>(round.outcome)]++ < traced_per_outcome) {
    trace_->ruins.push_back(std::move(round));
  }
}

bool Annealing::note_if_best() {
  const Draft& draft = rounds_.draft();
  const bool is_first = !std::exchange(has_served_all_, true);
  const Fitness fitness{std::max(0, draft.vehicles() - problem_->fleet_size()), Cost(draft.cost())};
  // A plan with fewer vehicles is what was asked for, even if it is longer.
  const bool has_fewer = is_first && draft.vehicles() < count_of(best_.routes);
  if (fitness >= best_fitness_ && !has_fewer) return false;
  best_fitness_ = fitness;
  if (fitness.excess_vehicles == 0) terms_.record = std::min(terms_.record, draft.cost());
  best_routes_.resize(std::max(count_of(best_routes_), draft.vehicles()));
  best_route_count_ = 0;
  for (const Trip& trip : draft.trips()) {
    if (!trip.customers.empty()) best_routes_[best_route_count_++] = trip.customers;
  }
  work_->charge(8 * std::int64_t{draft.vehicles()} + problem_->customer_count() / 8);
  return true;
}

void Annealing::fill_pool(bool all_trips) {
  const Draft& draft = rounds_.draft();
  // The routes of a plan that leaves a few unserved are good ones, however high the price stands.
  const double share = static_cast<double>(draft.cost()) / problem_->customer_count();
  const double value = rounds_.value(pool_price * share);
  pooled_ = value < (1 + (packer_->floor_matters() ? pool_margin_with_packing : pool_margin)) *
                        static_cast<double>(std::min(terms_.record, best_fitness_.cost.raw()));
  if (!pooled_) return;
  const auto add = [&](const Trip& trip) {
    if (!trip.customers.empty()) pool_->add(trip.customers, Cost(trip.cost), value);
    work_->charge(50);
  };
  if (all_trips) {
    for (const Trip& trip : draft.trips()) add(trip);
  } else {
    for (const std::int32_t trip : rounds_.new_trips()) add(draft.trips()[trip]);
  }
}

void Annealing::load_best() {
  if (best_route_count_ == 0) return;
  // Most routes are as they were, and keep their layouts.
  std::vector<Route*> old_route_from(problem_->customer_count());
  for (Route& route : best_.routes) old_route_from[route.customers.front()] = &route;
  Plan plan;
  for (const Tour& customers : std::span(best_routes_).first(best_route_count_)) {
    Route* old = old_route_from[customers.front()];
    const bool same = old != nullptr && old->customers == customers;
    plan.routes.push_back(same ? std::move(*old) : Route{customers, packer_->layout(customers)});
  }
  best_ = std::move(plan);
  best_route_count_ = 0;
}

}  // namespace hazroute
