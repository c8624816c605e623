// A study: instances × variants × seeds. Its runs so far, and what they add up to.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/compare/across.hpp"
#include "features/compare/state/study_instances.hpp"
#include "features/compare/state/trials.hpp"

namespace hazroute::web {

inline constexpr std::int32_t most_study_runs = 20'000;

// Whether every run solves its instance as it was given.
bool leaves_instances_alone(const Design& design);

// The runs on one instance.
struct InstanceRuns {
  // Of the first seeds that all variants have finished. Later ones would favour the seeds that run quickly.
  std::vector<Outcome> outcomes{};
  std::string error{};                 // Of the first run that failed.
  std::optional<double> best_known{};  // Only if no variant changes the instance.
};

class Study {
 public:
  // Throws InputError for too many runs, and if a variant cannot serve the only instance. Nothing runs before
  // `start`.
  Study(WorkerPool& pool, StudyInstances instances, Design design);
  Study(const Study&) = delete;
  Study& operator=(const Study&) = delete;

  void start();
  void cancel();
  // As in Trials. They go seed by seed, and within a seed instance by instance.
  void claim(Outcomes outcomes);
  void restore(Outcomes outcomes);
  // After every worker message.
  void update();

  [[nodiscard]] const std::vector<StudyInstance>& instances() const { return instances_.all; }
  [[nodiscard]] const std::optional<Family>& family() const { return instances_.family; }
  [[nodiscard]] const Design& design() const { return design_; }
  [[nodiscard]] const Trials& trials() const { return trials_; }
  // Both have one entry for each instance. One on which a run failed has no result, unless it is the only
  // one.
  [[nodiscard]] const std::vector<InstanceRuns>& runs() const { return runs_; }
  [[nodiscard]] const std::vector<InstanceResult>& results() const { return results_; }
  [[nodiscard]] std::int32_t instances_with_results() const;
  // Paired by instance; with one instance, by seed. Empty while it runs: to watch a p-value and stop when it
  // pleases would make it worthless.
  [[nodiscard]] std::span<const Contrast> contrasts() const { return contrasts_; }

  // These two do one of an instance's trials again, with pictures. Throws InputError.
  [[nodiscard]] Subject subject_of(std::int32_t instance, std::int32_t trial) const;
  [[nodiscard]] RunSetup setup_of(std::int32_t trial) const;

  // A study of one instance is judged seed by seed, and ends when a run fails. The calls below are for that.
  [[nodiscard]] bool single() const { return instances().size() == 1; }
  // The first that could be read.
  [[nodiscard]] const Subject& subject() const;
  [[nodiscard]] std::span<const Outcome> outcomes() const { return runs_.front().outcomes; }
  [[nodiscard]] const Report& report() const { return report_; }
  [[nodiscard]] std::string error() const { return single() ? runs_.front().error : ""; }
  // A share above the best cost of all runs. Until one is chosen, the least that half of the runs reach.
  [[nodiscard]] double target_share() const { return chosen_target_.value_or(usual_target_); }
  void choose_target(double share) { chosen_target_ = share; }
  [[nodiscard]] double target() const { return report_.best_cost.value_or(0) * (1 + target_share()); }
  [[nodiscard]] std::vector<double> times(std::int32_t variant, Clock clock) const;

 private:
  [[nodiscard]] TrialJob job_of(std::int32_t run) const;
  void collect(std::int32_t instance);
  void sum_up();
  void settle_usual_target();

  StudyInstances instances_;
  Design design_;
  Trials trials_;
  std::vector<InstanceRuns> runs_;
  std::vector<InstanceResult> results_;
  std::vector<Contrast> contrasts_;
  Report report_;
  std::optional<double> chosen_target_;
  double usual_target_ = 0;
};

inline constexpr std::array<double, 5> target_shares{0, 0.01, 0.02, 0.05, widest_target};

}  // namespace hazroute::web
