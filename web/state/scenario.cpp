#include "state/scenario.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "model/error.hpp"
#include "model/fleet.hpp"
#include "run/left_over.hpp"
#include "run/obstacles.hpp"
#include "state/carry_over.hpp"
#include "text/strings.hpp"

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

// As the solver's Fitness.
std::tuple<std::size_t, std::size_t, double> rank(const Instance& instance, const Plan& plan) {
  return {sites_left_over(instance, plan).size(), extra_routes(instance, plan).size(),
          plan_cost(instance, plan)};
}

std::string fleet_trouble(const Run& run) {
  constexpr std::int32_t most_explained = 3;
  if (has_day_rules(run.instance()))
    return replace_all(left_over_text(run.instance(), *run.best_plan(), most_explained), "\n", " ");
  const bool shelves = run.setup().spec.settings.parameters.packer == PackerKind::shelf;
  return fleet_shortfall(run.instance())
      .value_or("No plan was found with at most " +
                drawing::count_words(fleet_count(run.instance()).value_or(0), "vehicle") +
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

Scenario::Scenario(WorkerPool& pool, Player& player, Notices& notices)
    : pool_(pool), player_(player), notices_(notices), subject_(subject_of(Instance{})) {}

std::shared_ptr<const Plan> Scenario::best_plan() const {
  if (!run_ || !run_->best_plan()) return adopted_;
  const bool behind = adopted_ && rank(instance(), *adopted_) < rank(instance(), *run_->best_plan());
  return behind ? adopted_ : run_->best_plan();
}

std::optional<RunRecord> Scenario::best_record() const {
  const bool from_run = run_ && run_->best_plan() && best_plan() == run_->best_plan();
  return from_run ? std::optional(run_->best()->record) : std::nullopt;
}

void Scenario::open(Subject subject, RunSetup setup) {
  remember("Open " + subject.title);
  repair_.reset();
  set_subject(std::move(subject));
  setup_ = std::move(setup);
  player_.advance(0);
}

void Scenario::resume(const std::optional<PlanFile>& saved) {
  const std::shared_ptr<const Plan> plan = saved ? std::make_shared<Plan>(saved->plan) : nullptr;
  if (!adopt(plan)) return carry_on({subject_, setup_, plan});
  if (saved->run && saved->run->work <= longest_repeat) replay(replay_setup(*saved->run), Showing::live);
  player_.pin(plan, "Saved plan");
}

bool Scenario::adopt(std::shared_ptr<const Plan> plan) {
  if (!plan || !keeps_the_rules(instance(), *plan)) return false;
  adopted_ = std::move(plan);
  return true;
}

void Scenario::find_obstacles() {
  try {
    check_obstacles(instance(), Cargo(instance()));
  } catch (const InputError& obstacle) {
    trouble_ = obstacle.what();
  }
}

void Scenario::solve(Showing showing, TimelineBudget budget) { replay(setup_, showing, budget); }

void Scenario::solve(RunSetup setup, Showing showing) {
  if (setup != setup_) remember("Change the settings");
  setup_ = std::move(setup);
  adopted_.reset();
  solve(showing);
}

void Scenario::solve_with(Preset preset) {
  RunSetup setup = setup_;
  setup.spec.settings = preset_settings(preset);
  setup.spec.start.reset();
  solve(std::move(setup), Showing::animated);
}

void Scenario::replay(RunSetup setup, Showing showing, TimelineBudget budget) {
  if (run_) run_->solver().stop();
  stop_proof();
  repair_.reset();
  draft_.reset();
  trouble_.clear();
  set_run(std::make_shared<Run>(pool_, subject_, std::move(setup), budget));
  if (showing == Showing::animated && !pool_.browser().prefers_reduced_motion()) {
    player_.present();
  } else if (showing != Showing::paused) {
    player_.follow();
  }
  player_.advance(0);
}

void Scenario::show_run(std::shared_ptr<Run> run) {
  set_run(std::move(run));
  end_noted_ = run_->ended();
  player_.follow();
  player_.advance(0);
}

void Scenario::forget_run(const Run& run) {
  std::erase_if(kept_, [&run](const std::shared_ptr<Run>& one) { return one.get() == &run; });
}

void Scenario::play() {
  if (player_.computing() || (run_ && run_->best())) return player_.play();
  if (waiting_) return replay(*waiting_, Showing::animated);
  RunSetup setup = setup_;
  if (const std::shared_ptr<const Plan> plan = best_plan()) setup.spec.start = *plan;
  solve(std::move(setup), Showing::animated);
}

void Scenario::recompute_here() {
  if (!run_) return;
  const ViewPosition view = player_.view();
  const std::int32_t position = player_.position();
  adopt(best_plan());
  forget_run(*run_);
  replay(run_->replay_setup(), Showing::paused, {.detail_around = position});
  player_.restore({position, view.vehicle, view.packing_step, view.selection});
}

void Scenario::prove(std::int64_t work) {
  const std::shared_ptr<const Plan> plan = proof_has_better_plan() ? proving_->found() : best_plan();
  if (!plan) return;
  if (!proving_) proving_ = std::make_shared<Proving>();
  proving_->start(pool_, instance(), *plan, work);
}

void Scenario::stop_proof() {
  if (proving_) proving_->stop();
}

bool Scenario::proof_has_better_plan() const {
  if (!proving_ || !proving_->found()) return false;
  const std::shared_ptr<const Plan> plan = best_plan();
  const auto [left_over, extra, cost] = rank(instance(), plan ? *plan : *proving_->found());
  return extra > 0 || plan_cost(instance(), *proving_->found()) < cost * (1 - optimality_tolerance);
}

void Scenario::take_proofs_plan() {
  if (!proof_has_better_plan() || !adopt(proving_->found())) return;
  trouble_.clear();
  player_.pin(adopted_, "Found by the proof");
}

void Scenario::edit(Instance edited, const Edit& how) {
  const Snapshot before = snapshot();
  remember(how.label, how.continues);
  Subject subject = subject_;
  if (edited.name != instance().name && !edited.name.empty()) subject.title = edited.name;
  subject.units = drawing::units_of(edited);
  subject.instance = std::make_shared<Instance>(std::move(edited));
  subject.sample.clear();
  subject.edited = true;
  subject.story = how.story;
  set_subject(std::move(subject));
  setup_.spec.start.reset();
  if (how.setup) setup_ = *how.setup;
  if (!how.afresh && !how.setup) return carry_on(before);
  solve(how.afresh ? Showing::animated : Showing::live);
}

void Scenario::undo() {
  if (const std::optional<Snapshot> state = history_.undo(snapshot())) go_to(*state);
}

void Scenario::redo() {
  if (const std::optional<Snapshot> state = history_.redo(snapshot())) go_to(*state);
}

void Scenario::set_aside() {
  stop_proof();
  const ShownPlan& shown = player_.stage().shown();
  aside_ = {player_.view(), player_.playback().playing(),
            run_ && run_->solver().state() == RemoteState::paused, player_.pinned() ? shown.plan : nullptr,
            shown.caption};
  for (const std::shared_ptr<Run>& run : {run_, repair_}) {
    if (run) run->solver().set_paused(true);
  }
  notices_.dismiss(run_topic);
}

void Scenario::bring_back() {
  if (repair_) repair_->solver().set_paused(false);
  notices_.dismiss(run_topic);
  player_.set_subject(subject_);
  show_bound();
  player_.set_run(run_);
  if (aside_.pinned) player_.pin(aside_.pinned, aside_.caption);
  if (aside_.resting) player_.pause();
  if (aside_.following) aside_.view.moment.reset();
  player_.restore(std::exchange(aside_, {}).view);
}

void Scenario::update() {
  if (repair_) take_up_repair();
  if (run_) run_->update();
  if (proving_) proving_->update();
  show_bound();
  if (run_ && run_->ended() && !std::exchange(end_noted_, true)) note_end();
  player_.advance(0);
}

void Scenario::show_bound() {
  player_.stage().set_proving(proving_ && !proving_->rises().empty() ? proving_ : nullptr);
}

Snapshot Scenario::snapshot() const { return {subject_, setup_, draft_ ? draft_ : best_plan(), run_}; }

void Scenario::remember(std::string label, bool continues) {
  if (!empty()) history_.record(snapshot(), std::move(label), continues);
}

void Scenario::set_subject(Subject subject) {
  if (run_) run_->solver().stop();
  subject_ = std::move(subject);
  stop_proof();
  proving_.reset();
  adopted_.reset();
  draft_.reset();
  trouble_.clear();
  set_run(nullptr);
  player_.set_subject(subject_);
}

void Scenario::set_run(std::shared_ptr<Run> run) {
  run_ = std::move(run);
  waiting_.reset();
  end_noted_ = false;
  notices_.dismiss(run_topic);
  player_.set_run(run_);
}

// Gives back the very run if it is still kept, and else carries on from its plan.
void Scenario::go_to(const Snapshot& state) {
  repair_.reset();
  set_subject(state.subject);
  setup_ = state.setup;
  const std::shared_ptr<Run> run = state.run.lock();
  if (!run || !run->best()) return carry_on(state);
  adopt(state.plan);
  show_run(run);
}

void Scenario::carry_on(const Snapshot& from) {
  if (from.plan) {
    draft_ = std::make_shared<Plan>(carry_over(*from.plan, *from.subject.instance, instance()));
    adopt(draft_);
    player_.pin(draft_, "Repairing");
  }
  if (repair_) return;
  if (draft_) setup_.spec.start = *draft_;
  repair_ = std::make_shared<Run>(pool_, subject_, setup_);
}

void Scenario::take_up_repair() {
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
  set_run(std::move(answered));
  player_.follow();
}

void Scenario::note_end() {
  const Run& ended = *run_;
  if (ended.best() && !ended.setup().spec.start) {
    kept_.push_back(run_);
    keep_latest(kept_);
  }
  if (ended.best() && !ended.best()->feasible) trouble_ = fleet_trouble(ended);
  if (ended.solver().state() != RemoteState::failed) return;
  if (!ended.best()) trouble_ = ended.solver().error();
  const bool other_preset = !ended.best() && setup_.spec.settings.preset == Preset::paper;
  notices_.post(
      {Tone::error, ended.best() ? "The solver stopped; its best plan is kept" : "Could not solve this",
       ended.solver().error(), std::string(run_topic), other_preset ? "Solve with tuned" : "Try again",
       [this, other_preset] { other_preset ? solve_with(Preset::tuned) : solve(Showing::animated); }});
}

}  // namespace hazroute::web
