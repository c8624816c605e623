#include "state/workspace.hpp"

#include "model/validate.hpp"
#include "run/obstacles.hpp"
#include "worker/file_content.hpp"

namespace hazroute::web {

void Workspace::open(Subject subject, RunSetup setup) {
  validate(*subject.instance);
  check_obstacles(*subject.instance, Cargo(*subject.instance));
  subject.lineage = new_lineage();
  open_as_own(std::move(subject), std::move(setup));
}

void Workspace::open_sample(std::string_view id) {
  const Sample sample = sample_named(id);
  open(subject_of(sample), setup_of(sample.preset, sample.seed));
  solve();
}

void Workspace::open_file(const OpenedFile& file) {
  Instance instance = instance_in(file);
  const bool unnamed = instance.name.empty();
  Subject subject = subject_of(std::move(instance));
  if (unnamed && !file.name.empty()) subject.title = file.name;
  RunSetup setup = setup_of(Preset::tuned);
  setup.spec.islands = own().setup().spec.islands;
  const auto open_and_solve = [this, subject, setup] {
    open(subject, setup);
    solve();
    if (const std::optional<std::string> warning = rounding_warning(*subject.instance)) {
      notices().news("Rounding distorts this instance's costs", *warning);
    }
  };
  if (const std::optional<std::string> shortfall = fleet_shortfall(*subject.instance)) {
    // An obstacle is the better explanation, and leaves nothing to offer.
    check_obstacles(*subject.instance, Cargo(*subject.instance));
    throw ErrorWithOffer(*shortfall, "Open it anyway", open_and_solve);
  }
  open_and_solve();
}

void Workspace::resume(Subject subject, RunSetup setup, const std::optional<PlanFile>& saved) {
  validate(*subject.instance);
  subject.lineage = new_lineage();
  open_as_own(std::move(subject), std::move(setup)).resume(saved);
}

void Workspace::edit(Instance edited, const Edit& how) {
  if (edited == instance()) return;
  validate(edited);
  if (guest_kind()) {
    const std::shared_ptr<const Plan> plan = best_plan();
    // A lesson keeps its runs short, which is no choice of the visitor's.
    const RunLimits limits = guest_kind() == GuestKind::lesson ? RunLimits() : setup().limits;
    open_as_own(subject(), {setup().spec, limits}).adopt(plan);
  }
  scenario_on_screen().edit(std::move(edited), how);
}

void Workspace::change(const Edit& how, const std::function<void(Instance&)>& apply) {
  Instance edited = instance();
  apply(edited);
  edit(std::move(edited), how);
}

bool Workspace::advance(double seconds) {
  update();
  const bool playing = player().advance(seconds);
  const bool staging = stage().advance(seconds);
  return notices().advance(seconds) || playing || staging;
}

}  // namespace hazroute::web
