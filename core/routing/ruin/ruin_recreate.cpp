#include "routing/ruin/ruin_recreate.hpp"

#include <algorithm>

namespace hazroute {
namespace {

// A child's budget is a share of all the work before it, so a run is good whenever it is stopped.
constexpr double budget_share = 0.12;
constexpr double least_ticks_per_customer = 1'500'000;
constexpr double most_ticks_per_customer = 20'000'000;
// Temperatures, in legs to a near neighbour. A child of good parents starts cooler, to keep what they gave
// it.
constexpr double hot = 1.5;
constexpr double warm = 0.7;
constexpr double cold = 0.08;
constexpr double far_from_record = 1.25;
// As shares of the child's budget.
constexpr double recombining_share = 0.2;
constexpr double polishing_share = 0.1;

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
      neighbours_(problem),
      annealing_(problem, packer, neighbours_, uses_pool ? &pool_ : nullptr, random, work, trace) {}

Schedule RuinRecreate::schedule_for(const Plan& plan) {
  const double customers = problem_->customer_count();
  // Small instances need far less than their share.
  const double size = customers * std::min(customers / 100, 1.0);
  const double ticks = std::clamp(budget_share * static_cast<double>(work_->ticks()),
                                  least_ticks_per_customer * size, most_ticks_per_customer * size);
  const bool is_poor =
      !record_fitness_ || static_cast<double>(problem_->fitness(plan).cost.raw()) >
                              far_from_record * static_cast<double>(record_fitness_->cost.raw());
  return {static_cast<std::int64_t>(ticks), is_poor ? hot : warm * (0.5 + random_->fraction()), cold};
}

void RuinRecreate::begin(const Plan& plan) {
  stage_ = Stage::annealing;
  schedule_ = schedule_for(plan);
  annealing_.begin(plan, schedule_);
  note_record();
}

void RuinRecreate::note_record() {
  if (record_fitness_ && annealing_.best_fitness() >= *record_fitness_) return;
  record_ = annealing_.best();
  record_fitness_ = annealing_.best_fitness();
}

bool RuinRecreate::step() {
  if (stage_ == Stage::recombining) {
    if (!recombination_->step()) return false;
    const std::optional<Plan> plan = recombination_->better_plan();
    recombination_.reset();
    if (!plan) return true;
    stage_ = Stage::polishing;
    annealing_.begin(*plan, {part_of(schedule_, polishing_share), 1.5 * cold, cold / 2});
    return false;
  }
  if (!annealing_.step()) return false;
  note_record();
  if (!uses_pool_) return true;
  for (const Route& route : best().routes) {
    pool_.add(route.customers, problem_->route_cost(route.customers),
              static_cast<double>(annealing_.best_fitness().cost.raw()));
  }
  if (stage_ == Stage::polishing) return true;
  stage_ = Stage::recombining;
  recombination_.emplace(*problem_, *packer_, pool_, record_, part_of(schedule_, recombining_share), *random_,
                         *work_);
  return false;
}

}  // namespace hazroute
