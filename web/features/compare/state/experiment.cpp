#include "features/compare/state/experiment.hpp"

#include <algorithm>
#include <utility>

#include "run/obstacles.hpp"

namespace hazroute::web {

Experiment::Experiment(WorkerPool& pool, Subject subject, Design design)
    : subject_(std::move(subject)),
      design_(std::move(design)),
      trials_(pool, trial_count(design_), [this](std::int32_t trial) {
        return TrialJob{*subject_.instance, trial_spec(design_, trial), design_.work};
      }) {
  for (const Variant& variant : design_.variants) {
    check_support(*subject_.instance, variant.settings.parameters);
  }
}

void Experiment::start() {
  trials_.start();
  sum_up();
}

void Experiment::cancel() {
  trials_.cancel();
  sum_up();
}

void Experiment::claim(Outcomes outcomes) {
  trials_.claim(std::move(outcomes));
  sum_up();
}

void Experiment::restore(Outcomes outcomes) {
  trials_.restore(std::move(outcomes));
  sum_up();
}

void Experiment::update() {
  if (trials_.update()) sum_up();
}

void Experiment::sum_up() {
  outcomes_.clear();
  error_.clear();
  for (std::int32_t trial = 0; const std::optional<Outcome>& outcome : trials_.outcomes()) {
    if (outcome && !outcome->error.empty() && error_.empty()) {
      error_ = trial_name(design_, trial) + ": " + outcome->error;
    }
    if (outcome && error_.empty() && count_of(outcomes_) == trial) outcomes_.push_back(*outcome);
    ++trial;
  }
  if (!error_.empty() && !trials_.claimed()) trials_.cancel();
  outcomes_.resize(outcomes_.size() - outcomes_.size() % design_.variants.size());
  report_ = report_on(design_, outcomes_);
  const bool growing = trials_.running() && !trials_.claimed();
  contrasts_ = growing ? std::vector<Contrast>() : contrasts_of(design_, outcomes_);

  for (const double share : target_shares) {
    usual_target_ = share;
    const auto reached = std::count_if(outcomes_.begin(), outcomes_.end(), [&](const Outcome& one) {
      return work_to_target(one, report_.best_cost.value_or(0) * (1 + share)).has_value();
    });
    if (2 * reached >= count_of(outcomes_)) break;
  }
}

double Experiment::target_share() const { return chosen_target_.value_or(usual_target_); }

std::vector<double> Experiment::times(std::int32_t variant, Clock clock) const {
  return times_to_target(design_, outcomes_, variant, target(), clock);
}

RunSetup Experiment::setup_of(std::int32_t trial) const {
  return {trial_spec(design_, trial), {.work = design_.work}};
}

}  // namespace hazroute::web
