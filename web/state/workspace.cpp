#include "state/workspace.hpp"

#include <algorithm>
#include <utility>

#include "io/plan_json.hpp"
#include "io/read_instance.hpp"
#include "model/distance.hpp"
#include "model/validate.hpp"
#include "run/obstacles.hpp"
#include "state/carry_over.hpp"

namespace hazroute::web {
namespace {

constexpr std::size_t most_kept_runs = 8;
constexpr std::int64_t most_kept_bytes = std::int64_t{64} << 20;
constexpr std::int64_t longest_repeat = 2 * default_work;
constexpr std::string_view run_topic = "run";

bool keeps_the_rules(const Instance& instance, const Plan& plan) {
  const std::vector<Violation> violations = check_plan(instance, plan);
  return std::all_of(violations.begin(), violations.end(),
                     [](const Violation& one) { return one.kind == ViolationKind::too_many_vehicles; });
}

std::pair<std::int32_t, double> rank(const Instance& instance, const Plan& plan) {
  const std::int32_t vehicles = count_of(plan.routes);
  return {std::max(0, vehicles - instance.vehicle.count.value_or(vehicles)), plan_distance(instance, plan)};
}

std::string fleet_trouble(const Run& run) {
  const bool shelves = run.setup().spec.settings.parameters.packer == PackerKind::shelf;
  return fleet_shortfall(run.instance())
      .value_or("No plan was found with at most " +
                drawing::count_words(run.instance().vehicle.count.value_or(0), "vehicle") +
                (shelves ? ". The preset tuned packs tighter."
                         : ". Allow more time or more vehicles in Settings."));
}

void keep_latest(std::vector<std::shared_ptr<Run>>& runs) {
  std::int64_t bytes = 0;
  for (const auto& run : runs) bytes += run->timeline().bytes();
  while (runs.size() > most_kept_runs || (runs.size() > 2 && bytes > most_kept_bytes)) {
    bytes -= runs.front()->timeline().bytes();
    runs.erase(runs.begin());
  }
}

}  // namespace

Workspace::Workspace(Browser& browser) : pool_(browser), subject_(subject_of(Instance{}, Origin::sample)) {}

std::shared_ptr<const Plan> Workspace::best_plan() const {
  if (!run() || !run()->best_plan()) return adopted_;
  const bool behind = adopted_ && rank(instance(), *adopted_) < rank(instance(), *run()->best_plan());
  return behind ? adopted_ : run()->best_plan();
}

std::string Workspace::best_plan_json() const {
  const std::shared_ptr<const Plan> plan = best_plan();
  if (!plan) return "null";
  const bool from_run = run() && plan == run()->best_plan();
  return write_plan_json(instance(), *plan, from_run ? std::optional(run()->best()->record) : std::nullopt);
}

void Workspace::open(Subject subject, RunSetup setup) {
  validate(*subject.instance);
  check_obstacles(*subject.instance, Cargo(*subject.instance));
  replace_subject(std::move(subject), std::move(setup));
}

void Workspace::resume(Subject subject, RunSetup setup, const std::optional<PlanFile>& saved) {
  validate(*subject.instance);
  replace_subject(std::move(subject), std::move(setup));
  const std::shared_ptr<const Plan> plan = saved ? std::make_shared<Plan>(saved->plan) : nullptr;
  if (!adopt(plan)) {
    carry_on({subject_, setup_, plan});
    return;
  }
  if (saved->run && saved->run->work <= longest_repeat) {
    repeat({saved->run->spec, {.work = saved->run->work}}, Showing::live);
  }
  player_.pin(plan, "Saved plan");
}

void Workspace::repeat(RunSetup setup, Showing showing, TimelineBudget budget) {
  const RunSetup chosen = std::exchange(setup_, std::move(setup));
  solve(showing, budget);
  setup_ = chosen;
}

void Workspace::replace_subject(Subject subject, RunSetup setup) {
  remember("Open " + subject.title);
  subject.lineage = ++lineages_;
  repair_.reset();
  set_subject(std::move(subject));
  setup_ = std::move(setup);
  player_.advance(0);
}

void Workspace::open_sample(std::string_view id) {
  const Sample sample = sample_named(id);
  open(subject_of(sample), setup_of(sample.preset, sample.seed));
  solve();
}

void Workspace::open_file(std::string_view bytes, std::string_view file_name) {
  Instance instance = read_instance(bytes, file_name);
  const bool unnamed = instance.name.empty();
  Subject subject = subject_of(std::move(instance));
  if (unnamed && !file_name.empty()) subject.title = file_name;
  RunSetup setup = setup_of(Preset::tuned);
  setup.spec.islands = setup_.spec.islands;
  const auto open_and_solve = [this, subject, setup] {
    open(subject, setup);
    solve();
  };
  check_obstacles(*subject.instance, Cargo(*subject.instance));
  if (const std::optional<std::string> shortfall = fleet_shortfall(*subject.instance)) {
    throw ErrorWithOffer(*shortfall, "Open it anyway", open_and_solve);
  }
  open_and_solve();
}

bool Workspace::adopt(std::shared_ptr<const Plan> plan) {
  if (!plan || !keeps_the_rules(instance(), *plan)) return false;
  adopted_ = std::move(plan);
  return true;
}

void Workspace::solve(Showing showing, TimelineBudget budget) {
  if (run()) run()->solver().stop();
  repair_.reset();
  draft_.reset();
  trouble_.clear();
  end_noted_ = false;
  notices_.dismiss(run_topic);
  player_.set_run(std::make_shared<Run>(pool_, subject_, setup_, budget));
  if (showing == Showing::animated && !pool_.browser().prefers_reduced_motion()) {
    player_.present();
  } else if (showing != Showing::paused) {
    player_.follow();
  }
  player_.advance(0);
}

void Workspace::solve(RunSetup setup, Showing showing) {
  if (setup != setup_) remember("Change the settings");
  setup_ = std::move(setup);
  adopted_.reset();
  solve(showing);
}

void Workspace::solve_with(Preset preset) {
  RunSetup setup = setup_;
  setup.spec.settings = preset_settings(preset);
  setup.spec.start.reset();
  solve(std::move(setup));
}

void Workspace::recompute_here() {
  if (!run()) return;
  const ViewPosition view = player_.view();
  const std::int32_t position = player_.position();
  adopt(best_plan());
  forget_run(*run());
  repeat(run()->replay_setup(), Showing::paused, {.detail_around = position});
  player_.restore({position, view.vehicle, view.packing_step, view.selection});
}

void Workspace::edit(Instance edited, const Edit& how) {
  if (edited == instance()) return;
  validate(edited);
  const Snapshot before = snapshot();
  remember(how.label, how.continues);
  Subject subject = subject_;
  if (edited.name != instance().name && !edited.name.empty()) subject.title = edited.name;
  subject.instance = std::make_shared<Instance>(std::move(edited));
  subject.origin = Origin::own;
  subject.edited = true;
  subject.story.clear();
  set_subject(std::move(subject));
  setup_.spec.start.reset();
  if (how.afresh) {
    solve();
  } else {
    carry_on(before);
  }
}

void Workspace::change(const Edit& how, const std::function<void(Instance&)>& apply) {
  Instance edited = instance();
  apply(edited);
  edit(std::move(edited), how);
}

void Workspace::undo() {
  if (std::optional<Snapshot> state = history_.undo(snapshot())) go_to(std::move(*state));
}

void Workspace::redo() {
  if (std::optional<Snapshot> state = history_.redo(snapshot())) go_to(std::move(*state));
}

void Workspace::forget_run(const Run& run) {
  std::erase_if(kept_, [&run](const std::shared_ptr<Run>& one) { return one.get() == &run; });
}

void Workspace::show_run(std::shared_ptr<Run> run) {
  if (run == this->run()) return;
  remember("Show another run");
  repair_.reset();
  Subject subject = run->subject();
  if (subject.lineage == 0) subject.lineage = ++lineages_;
  set_subject(std::move(subject));
  setup_ = run->setup();
  end_noted_ = run->ended();
  player_.set_run(std::move(run));
  player_.follow();
  player_.advance(0);
}

void Workspace::update() {
  if (repair_) take_up_repair();
  if (run()) run()->update();
  if (run() && run()->ended() && !std::exchange(end_noted_, true)) note_end();
  player_.advance(0);
}

bool Workspace::advance(double seconds) {
  update();
  const bool playing = player_.advance(seconds);
  const bool staging = stage().advance(seconds);
  return notices_.advance(seconds) || playing || staging;
}

Snapshot Workspace::snapshot() const { return {subject_, setup_, draft_ ? draft_ : best_plan()}; }

void Workspace::remember(std::string label, bool continues) {
  if (subject_.lineage != 0) history_.record(snapshot(), std::move(label), continues);
}

void Workspace::set_subject(Subject subject) {
  if (run()) run()->solver().stop();
  subject_ = std::move(subject);
  adopted_.reset();
  draft_.reset();
  trouble_.clear();
  notices_.dismiss(run_topic);
  player_.set_run(nullptr);
  player_.set_subject(subject_);
}

// Gives back the very run if it is still kept, and else carries on from its plan.
void Workspace::go_to(Snapshot state) {
  repair_.reset();
  set_subject(state.subject);
  setup_ = state.setup;
  const auto kept = std::find_if(kept_.begin(), kept_.end(), [this](const std::shared_ptr<Run>& one) {
    return one->subject().instance == subject_.instance && one->setup() == setup_;
  });
  if (kept == kept_.end()) {
    carry_on(state);
    return;
  }
  end_noted_ = true;
  player_.set_run(*kept);
  player_.follow();
  player_.advance(0);
}

void Workspace::carry_on(const Snapshot& from) {
  if (from.plan) {
    draft_ = std::make_shared<Plan>(carry_over(*from.plan, *from.subject.instance, instance()));
    adopt(draft_);
    player_.pin(draft_, "Repairing");
  }
  if (!repair_) start_repair();
}

void Workspace::start_repair() {
  if (draft_) setup_.spec.start = *draft_;
  repair_ = std::make_shared<Run>(pool_, subject_, setup_);
}

void Workspace::take_up_repair() {
  repair_->update();
  if (!repair_->best() && !repair_->ended()) return;
  std::shared_ptr<Run> answered = std::move(repair_);
  if (answered->subject().instance != subject_.instance) {
    const Snapshot from =
        answered->best() ? Snapshot{answered->subject(), {}, answered->best_plan()} : snapshot();
    answered.reset();  // Its worker is warm, and the next run takes it.
    carry_on(from);
    return;
  }
  if (!answered->best()) {
    trouble_ = answered->solver().error();
    if (draft_) player_.pin(draft_, "Last plan");
    return;
  }
  draft_.reset();
  adopted_.reset();
  end_noted_ = false;
  player_.set_run(std::move(answered));
  player_.follow();
}

void Workspace::note_end() {
  const Run& ended = *run();
  if (ended.best() && !ended.setup().spec.start) {
    kept_.push_back(run());
    keep_latest(kept_);
  }
  if (ended.best() && !ended.best()->feasible) trouble_ = fleet_trouble(ended);
  if (ended.solver().state() != RemoteState::failed) return;
  if (!ended.best()) trouble_ = ended.solver().error();
  const bool other_preset = !ended.best() && setup_.spec.settings.preset == Preset::paper;
  notices_.post(
      {Tone::error, ended.best() ? "The solver stopped; its best plan is kept" : "Could not solve this",
       ended.solver().error(), std::string(run_topic), other_preset ? "Solve with tuned" : "Try again",
       [this, other_preset] { other_preset ? solve_with(Preset::tuned) : solve(); }});
}

}  // namespace hazroute::web
