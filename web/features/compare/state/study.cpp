#include "features/compare/state/study.hpp"

#include <algorithm>
#include <utility>

#include "analysis/generator.hpp"
#include "model/error.hpp"
#include "run/obstacles.hpp"

namespace hazroute::web {
namespace {

std::int32_t checked_run_count(std::int32_t runs) {
  if (runs <= most_study_runs) return runs;
  throw InputError("",
                   "This study has " + drawing::count_words(runs, "run") + ", and the page does at most " +
                       drawing::number_words(most_study_runs, 0),
                   "Take fewer seeds or instances.");
}

}  // namespace

bool leaves_instances_alone(const Design& design) {
  return !design.add_hazards &&
         std::all_of(design.variants.begin(), design.variants.end(),
                     [](const Variant& one) { return one.options == InstanceOptions(); });
}

Study::Study(WorkerPool& pool, StudyInstances instances, Design design)
    : instances_(std::move(instances)),
      design_(std::move(design)),
      trials_(pool, checked_run_count(trial_count(design_) * count_of(instances_.all)),
              [this](std::int32_t run) { return job_of(run); }),
      results_(instances_.all.size()) {
  for (const StudyInstance& one : instances_.all) {
    InstanceRuns& runs = runs_.emplace_back();
    if (!one.subject.instance || !leaves_instances_alone(design_)) continue;
    if (const std::optional<BestKnown> known = find_best_known(*one.subject.instance))
      runs.best_known = known->cost;
  }
  if (!single()) return;
  for (const Variant& variant : design_.variants) {
    check_support(with_options(*subject().instance, variant.options), variant.settings.parameters);
  }
}

const Subject& Study::subject() const {
  return std::find_if(instances().begin(), instances().end(), [](auto& one) { return one.subject.instance; })
      ->subject;
}

Subject Study::subject_of(std::int32_t instance, std::int32_t trial) const {
  const StudyInstance& chosen = instances()[instance];
  if (!chosen.subject.instance) throw InputError("", "It could not be read", chosen.error);
  Subject subject = chosen.subject;
  if (!leaves_instances_alone(design_)) {
    Instance changed = *subject.instance;
    if (design_.add_hazards) {
      for (Vehicle& vehicle : changed.vehicles) vehicle.count.reset();
      if (changed.classes.empty())
        changed = with_hazard_classes(std::move(changed), {.seed = design_.first_seed});
    }
    const Variant& variant = design_.variants[trial % count_of(design_.variants)];
    subject.instance = std::make_shared<Instance>(with_options(std::move(changed), variant.options));
    subject.sample.clear();
  }
  check_obstacles(*subject.instance, Cargo(*subject.instance));
  return subject;
}

RunSetup Study::setup_of(std::int32_t trial) const {
  return {trial_spec(design_, trial), {.work = design_.work}};
}

TrialJob Study::job_of(std::int32_t run) const {
  const std::int32_t variants = count_of(design_.variants);
  const std::int32_t count = count_of(instances());
  const std::int32_t trial = run / (variants * count) * variants + run % variants;
  return {*subject_of(run / variants % count, trial).instance, trial_spec(design_, trial), design_.work,
          single()};
}

void Study::start() {
  trials_.start();
  sum_up();
}

void Study::cancel() {
  trials_.cancel();
  sum_up();
}

void Study::claim(Outcomes outcomes) {
  trials_.claim(std::move(outcomes));
  sum_up();
}

void Study::restore(Outcomes outcomes) {
  trials_.restore(std::move(outcomes));
  sum_up();
}

void Study::update() {
  if (trials_.update()) sum_up();
}

void Study::collect(std::int32_t instance) {
  const std::int32_t variants = count_of(design_.variants);
  InstanceRuns& runs = runs_[instance];
  runs.outcomes.clear();
  runs.error.clear();
  for (std::int32_t trial = 0; trial < trial_count(design_) && runs.error.empty(); ++trial) {
    const std::optional<Outcome>& outcome =
        trials_
            .outcomes()[(trial / variants * count_of(instances()) + instance) * variants + trial % variants];
    if (!outcome) continue;
    if (!outcome->error.empty()) {
      runs.error = (trial_count(design_) > 1 ? trial_name(design_, trial) + ": " : "") + outcome->error;
    } else if (count_of(runs.outcomes) == trial) {
      runs.outcomes.push_back(*outcome);
    }
  }
  const bool left_out = !runs.error.empty() && !single();
  runs.outcomes.resize(left_out ? 0 : runs.outcomes.size() - runs.outcomes.size() % design_.variants.size());
  results_[instance] = instance_result(design_, runs.outcomes, runs.best_known);
}

void Study::sum_up() {
  for (std::int32_t instance = 0; instance < count_of(instances()); ++instance) collect(instance);
  if (!error().empty() && !trials_.claimed()) trials_.cancel();
  contrasts_.clear();
  if (!trials_.running() || trials_.claimed())
    contrasts_ = single() ? contrasts_of(design_, outcomes()) : contrasts_across(design_, results_);
  if (!single()) return;
  report_ = report_on(design_, outcomes());
  settle_usual_target();
}

void Study::settle_usual_target() {
  for (const double share : target_shares) {
    usual_target_ = share;
    const auto reached = std::count_if(outcomes().begin(), outcomes().end(), [&](const Outcome& one) {
      return work_to_target(one, report_.best_cost.value_or(0) * (1 + share)).has_value();
    });
    if (2 * reached >= count_of(outcomes())) break;
  }
}

std::int32_t Study::instances_with_results() const {
  return static_cast<std::int32_t>(std::count_if(
      results_.begin(), results_.end(), [](const InstanceResult& one) { return !one.variants.empty(); }));
}

std::vector<double> Study::times(std::int32_t variant, Clock clock) const {
  return times_to_target(design_, outcomes(), variant, target(), clock);
}

}  // namespace hazroute::web
