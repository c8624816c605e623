// One run as the page holds it: what was asked, what has happened so far, and the best checked plan.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "state/subject.hpp"
#include "state/timeline.hpp"
#include "worker/remote_run.hpp"

namespace hazroute::web {

class Run {
 public:
  // Starts at once. Destroying it frees its workers.
  Run(WorkerPool& pool, Subject subject, RunSetup setup, TimelineBudget budget = {});

  [[nodiscard]] const Subject& subject() const { return subject_; }
  [[nodiscard]] const Instance& instance() const { return *subject_.instance; }
  [[nodiscard]] const RunSetup& setup() const { return setup_; }
  [[nodiscard]] const Timeline& timeline() const { return timeline_; }

  // State, progress, error, pause and stop.
  [[nodiscard]] RemoteRun& solver() { return solver_; }
  [[nodiscard]] const RemoteRun& solver() const { return solver_; }
  [[nodiscard]] bool ended() const { return solver_.ended(); }
  // Over all islands, with the record that repeats it.
  [[nodiscard]] const std::optional<RunResult>& best() const { return solver_.best(); }
  // The plan of best(); the same pointer for as long as it is the same plan.
  [[nodiscard]] const std::shared_ptr<const Plan>& best_plan() const { return best_plan_; }
  // The setup that does this run again up to where it has come, whatever limit stopped it.
  [[nodiscard]] RunSetup replay_setup() const;

  // Takes in what the workers have reported. The workspace does it for its own runs.
  void update();

 private:
  Subject subject_;
  RunSetup setup_;
  RemoteRun solver_;
  Timeline timeline_;
  std::shared_ptr<const Plan> best_plan_;
};

}  // namespace hazroute::web
