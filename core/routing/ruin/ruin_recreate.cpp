#include "routing/ruin/ruin_recreate.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hazroute {
namespace {

// A child's budget is a share of all the work before it, so a run is good whenever it is stopped.
constexpr double budget_share = 0.08;
constexpr double least_ticks_per_customer = 600'000;
constexpr double most_ticks_per_customer = 20'000'000;
// Temperatures, in legs to a near neighbour. A child of good parents starts cooler, to keep what they gave
// it.
constexpr double hot = 1.5;
constexpr double warm = 0.5;
constexpr double cold = 0.08;
constexpr double scale_without_packing = 0.6;
// The longer no child has set a record, the hotter one may start.
constexpr double heat_per_idle_child = 1;
constexpr std::int32_t most_idle_children = 12;
constexpr double far_from_record = 1.25;
constexpr double odds_per_trial = 0.5;
constexpr std::int32_t most_idle_windows = 10;
// As shares of the child's budget.
constexpr double recombining_share = 0.2;
constexpr double window_share = 0.1;
constexpr double polishing_share = 0.1;

std::int32_t least_vehicles(const Problem& problem, const LoadGauge& gauge) {
  double area = 0;
  for (CustomerIndex customer = 0; customer < problem.customer_count(); ++customer) {
    area += static_cast<double>(gauge.of(customer).area);
  }
  const double by_area = area > 0 ? area / static_cast<double>(gauge.floor_area()) : 0;
  return static_cast<std::int32_t>(
      std::ceil(std::max({problem.rules().vehicles_filled(), by_area, 1.0}) - 1e-9));
}

// Then nothing but the number of vehicles counts.
bool is_at_one_place(const Problem& problem) {
  const std::span<const std::int32_t> legs(problem.legs_from(0), problem.customer_count());
  return std::all_of(legs.begin(), legs.end(), [](std::int32_t leg) { return leg == 0; });
}

std::int64_t part_of(const Schedule& schedule, double share) {
  return static_cast<std::int64_t>(static_cast<double>(schedule.ticks) * share);
}

}  // namespace

RuinRecreate::RuinRecreate(const Problem& problem, CachedPacker& packer, bool uses_pool, Random& random,
                           Work& work, Trace& trace)
    : problem_(&problem),
      packer_(&packer),
      random_(&random),
      work_(&work),
      uses_pool_(uses_pool),
      least_vehicles_(least_vehicles(problem, packer.gauge())),
      neighbours_(problem),
      annealing_(problem, packer, neighbours_, uses_pool ? &pool_ : nullptr, random, work, trace) {}

// Annealing seldom empties a route by itself, though a plan with one vehicle less is often shorter. Each such
// trial that fails makes the next one rarer.
std::int32_t RuinRecreate::fewest_vehicles_for_child() {
  if (is_at_one_place(*problem_)) return least_vehicles_;
  if (count_of(record_.routes) < std::exchange(vehicles_of_record_, count_of(record_.routes)))
    trials_with_fewer_ = 0;
  const bool tries = random_->chance(1 / (1 + odds_per_trial * trials_with_fewer_));
  trials_with_fewer_ += tries ? 1 : 0;
  return tries ? least_vehicles_ : problem_->fleet_size();
}

Schedule RuinRecreate::schedule_for(const Plan& plan) {
  const double customers = problem_->customer_count();
  // Small instances need far less than their share.
  const double size = customers * std::min(customers / 100, 1.0);
  const double ticks = std::clamp(budget_share * static_cast<double>(work_->ticks()),
                                  least_ticks_per_customer * size, most_ticks_per_customer * size);
  const bool is_poor =
      !record_fitness_ || static_cast<double>(problem_->fitness(plan).cost.raw()) >
                              far_from_record * static_cast<double>(record_fitness_->cost.raw());
  const double heat = 1 + heat_per_idle_child * std::min(idle_children_++, most_idle_children);
  const double draw = random_->fraction();
  const double scale = packer_->floor_matters() ? 1 : scale_without_packing;
  return {static_cast<std::int64_t>(ticks), scale * (is_poor ? hot : warm * (0.5 + heat * draw * draw)),
          scale * cold, fewest_vehicles_for_child()};
}

void RuinRecreate::begin(const Plan& plan) {
  stage_ = Stage::annealing;
  schedule_ = schedule_for(plan);
  annealing_.begin(plan, schedule_);
  note_record();
}

void RuinRecreate::note_record() {
  if (record_fitness_ && annealing_.best_fitness() >= *record_fitness_) return;
  idle_children_ = 0;
  record_ = annealing_.best();
  record_fitness_ = annealing_.best_fitness();
}

bool RuinRecreate::step() {
  if (stage_ == Stage::recombining) {
    if (!recombination_->step()) return false;
    if (std::optional<Plan> plan = recombination_->better_plan()) {
      descent_.pool_gain =
          descent_.pool_gain.value_or(0) +
          problem_->to_distance(problem_->fitness(record_).cost - problem_->fitness(*plan).cost);
      record_ = std::move(*plan);
      is_recombined_ = true;
      idle_windows_ = 0;
    }
    if (!recombination_->is_whole() && work_->ticks() < recombining_until_ &&
        ++idle_windows_ < most_idle_windows) {
      recombine();
      return false;
    }
    recombination_.reset();
    if (!is_recombined_) return true;
    stage_ = Stage::polishing;
    annealing_.begin(record_, {part_of(schedule_, polishing_share), 1.5 * schedule_.coldest,
                               schedule_.coldest, problem_->fleet_size()});
    return false;
  }
  if (!annealing_.step()) return false;
  if (stage_ == Stage::annealing) descent_ = annealing_.descent();
  note_record();
  if (!uses_pool_) return true;
  for (const Route& route : best().routes) {
    pool_.add(route.customers, problem_->route_cost(route.customers),
              static_cast<double>(annealing_.best_fitness().cost.raw()));
  }
  if (stage_ == Stage::polishing) return true;
  stage_ = Stage::recombining;
  is_recombined_ = false;
  idle_windows_ = 0;
  recombining_until_ = work_->ticks() + part_of(schedule_, recombining_share);
  recombine();
  return false;
}

void RuinRecreate::recombine() {
  recombination_.emplace(*problem_, *packer_, pool_, record_, part_of(schedule_, window_share), *random_,
                         *work_);
}

}  // namespace hazroute
