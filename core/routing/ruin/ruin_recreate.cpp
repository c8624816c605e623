#include "routing/ruin/ruin_recreate.hpp"

#include <algorithm>
#include <utility>

#include "routing/differences.hpp"

namespace hazroute {
namespace {

// Of all the work so far: for all recombinations together, and for one.
constexpr double recombining_share = 0.04;
constexpr double window_share = 0.015;
// One that finds a better plan earns back its time, and so many times as much for further ones.
constexpr std::int64_t reward = 2;

}  // namespace

RuinRecreate::RuinRecreate(const Problem& problem, const CachedPackers& packers, bool uses_pool,
                           Random& random, Work& work, Trace& trace)
    : problem_(&problem),
      packers_(packers),
      random_(&random),
      work_(&work),
      uses_pool_(uses_pool),
      neighbours_(problem),
      scheduler_(problem, packers, neighbours_, random, work),
      annealing_(problem, packers, neighbours_, uses_pool ? &pool_ : nullptr, random, work, trace) {}

void RuinRecreate::begin(const Plan& plan, const Plan* parent) {
  result_.reset();
  parent_ = parent != nullptr ? std::optional(*parent) : std::nullopt;
  annealing_.begin(plan, scheduler_.schedule_for(plan, parent, record_ ? &*record_ : nullptr));
  work_->charge(100 * std::int64_t{problem_->customer_count()});
  note_record();
}

bool RuinRecreate::step() {
  if (recombination_) {
    if (recombination_->step()) finish_recombining();
    return !recombination_;
  }
  if (!annealing_.step()) return false;
  finish_annealing();
  recombination_began_ = work_->ticks();
  const auto so_far = static_cast<double>(recombination_began_);
  if (!uses_pool_ || static_cast<double>(ticks_recombining_) >= recombining_share * so_far) return true;
  recombination_.emplace(*problem_, packers_, pool_, *record_,
                         static_cast<std::int64_t>(window_share * so_far), *random_, *work_);
  return false;
}

// Annealing gains in some places and loses in others. Where it lost, the parent's routes come back. If it
// gained nowhere, the child stays as it is: a copy of the parent would add nothing.
void RuinRecreate::finish_annealing() {
  descent_ = annealing_.descent();
  if (parent_) {
    scheduler_.note_child(annealing_.best_fitness() == problem_->fitness(*parent_));
    Plan merged = better_groups(*problem_, *parent_, annealing_.best());
    if (problem_->fitness(merged) < std::min(annealing_.best_fitness(), problem_->fitness(*parent_)))
      result_ = std::move(merged);
  }
  note_record();
  if (!uses_pool_) return;
  for (const Route& route : best().routes) {
    pool_.add(route.customers, problem_->route_cost(route),
              static_cast<double>(annealing_.best_fitness().cost.raw()), route.type);
  }
}

void RuinRecreate::finish_recombining() {
  std::optional<Plan> plan = recombination_->better_plan();
  recombination_.reset();
  ticks_recombining_ += (plan ? -reward : 1) * (work_->ticks() - recombination_began_);
  if (!plan) return;
  descent_.pool_gain =
      problem_->to_distance(problem_->fitness(*record_).cost - problem_->fitness(*plan).cost);
  record_ = result_ = std::move(plan);
}

void RuinRecreate::note_record() {
  if (!record_ || problem_->fitness(best()) < problem_->fitness(*record_)) record_ = best();
}

}  // namespace hazroute
