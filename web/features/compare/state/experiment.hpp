// An experiment on one instance: its runs so far, and what they add up to.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/compare/report.hpp"
#include "features/compare/state/trials.hpp"
#include "state/subject.hpp"

namespace hazroute::web {

class Experiment {
 public:
  // Throws InputError if a variant cannot serve the instance. Nothing runs before `start`.
  Experiment(WorkerPool& pool, Subject subject, Design design);
  Experiment(const Experiment&) = delete;
  Experiment& operator=(const Experiment&) = delete;

  void start();
  void cancel();
  // As in Trials.
  void claim(Outcomes outcomes);
  void restore(Outcomes outcomes);
  // After every worker message.
  void update();

  [[nodiscard]] const Subject& subject() const { return subject_; }
  [[nodiscard]] const Design& design() const { return design_; }
  [[nodiscard]] const Trials& trials() const { return trials_; }
  // Of the first seeds that all variants have finished. Later ones would favour the seeds that run quickly.
  [[nodiscard]] std::span<const Outcome> outcomes() const { return outcomes_; }
  [[nodiscard]] const Report& report() const { return report_; }
  // Empty while it runs: to watch a p-value and stop when it pleases would make it worthless.
  [[nodiscard]] std::span<const Contrast> contrasts() const { return contrasts_; }
  // A run that fails ends the experiment.
  [[nodiscard]] const std::string& error() const { return error_; }

  // A share above the best cost of all runs. Until one is chosen, the least that half of the runs reach.
  [[nodiscard]] double target_share() const;
  void choose_target(double share) { chosen_target_ = share; }
  [[nodiscard]] double target() const { return report_.best_cost.value_or(0) * (1 + target_share()); }
  [[nodiscard]] std::vector<double> times(std::int32_t variant, Clock clock) const;

  // Does that trial again, with pictures.
  [[nodiscard]] RunSetup setup_of(std::int32_t trial) const;

 private:
  void sum_up();

  Subject subject_;
  Design design_;
  Trials trials_;
  std::vector<Outcome> outcomes_;
  Report report_;
  std::vector<Contrast> contrasts_;
  std::string error_;
  std::optional<double> chosen_target_;
  double usual_target_ = 0;
};

inline constexpr std::array<double, 5> target_shares{0, 0.01, 0.02, 0.05, widest_target};

}  // namespace hazroute::web
