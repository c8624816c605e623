#include "state/run.hpp"

#include <algorithm>
#include <utility>

namespace hazroute::web {

Run::Run(WorkerPool& pool, Subject subject, RunSetup setup, TimelineBudget budget)
    : subject_(std::move(subject)),
      setup_(std::move(setup)),
      solver_(pool, subject_.instance, setup_.spec, setup_.limits,
              std::max(1, std::min(setup_.spec.islands, pool.browser().cores()))),
      timeline_(budget) {}

RunSetup Run::replay_setup() const {
  return best() ? RunSetup{setup_.spec, {.work = best()->record.work}} : setup_;
}

void Run::update() {
  for (Event& event : solver_.take_events()) timeline_.record(std::move(event));
  if (best() && (!best_plan_ || *best_plan_ != best()->plan))
    best_plan_ = std::make_shared<Plan>(best()->plan);
}

}  // namespace hazroute::web
