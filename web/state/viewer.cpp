#include "state/viewer.hpp"

#include <algorithm>
#include <utility>

#include "io/plan_json.hpp"
#include "model/validate.hpp"

namespace hazroute::web {

Scenario* Guest::shown() const {
  Scenario* scenario = scenario_.lock().get();
  return scenario != nullptr && scenario == &viewer_->shown() ? scenario : nullptr;
}

bool Guest::adopt(std::shared_ptr<const Plan> plan) const {
  return on_screen() && shown()->adopt(std::move(plan));
}

void Guest::replay(RunSetup setup, Showing showing, TimelineBudget budget) const {
  if (on_screen()) shown()->replay(std::move(setup), showing, budget);
}

void Guest::replay_on_play(RunSetup setup) const {
  if (on_screen()) shown()->replay_on_play(std::move(setup));
}

void Guest::set_limits(RunLimits limits) const {
  if (on_screen()) shown()->set_limits(limits);
}

void Guest::leave() const {
  if (const std::shared_ptr<Scenario> scenario = scenario_.lock()) viewer_->leave(*scenario);
}

std::string Viewer::best_plan_json() const {
  const std::shared_ptr<const Plan> plan = best_plan();
  return plan ? write_plan_json(instance(), *plan, shown().best_record()) : "null";
}

std::vector<std::shared_ptr<Run>> Viewer::kept_runs() const {
  std::vector<std::shared_ptr<Run>> runs(own_.kept_runs().begin(), own_.kept_runs().end());
  for (const Visit& visit : guests_) {
    runs.insert(runs.end(), visit.scenario->kept_runs().begin(), visit.scenario->kept_runs().end());
  }
  return runs;
}

void Viewer::forget_run(const Run& run) {
  own_.forget_run(run);
  for (const Visit& visit : guests_) visit.scenario->forget_run(run);
}

Guest Viewer::show_guest(GuestKind kind, Subject subject, RunSpec spec, std::function<void()> on_return) {
  validate(*subject.instance);
  const auto replaced = std::find_if(guests_.begin(), guests_.end(), [kind](const Visit& visit) {
    return visit.kind == kind || kind == GuestKind::link;
  });
  if (replaced == guests_.end()) scenario_on_screen().set_aside();
  guests_.erase(replaced, guests_.end());
  guests_.push_back({kind, std::make_shared<Scenario>(pool_, player_, notices_), std::move(on_return)});
  subject.sample.clear();
  subject.lineage = new_lineage();
  spec.start.reset();
  scenario_on_screen().open(std::move(subject), {std::move(spec)});
  scenario_on_screen().find_obstacles();
  return guest();
}

Guest Viewer::show_guest(GuestKind kind, std::shared_ptr<Run> run, std::function<void()> on_return) {
  Guest shown = show_guest(kind, run->subject(), run->setup().spec, std::move(on_return));
  scenario_on_screen().show_run(std::move(run));
  return shown;
}

Guest Viewer::guest() { return guests_.empty() ? Guest() : Guest(*this, guests_.back().scenario); }

std::optional<GuestKind> Viewer::guest_kind() const {
  return guests_.empty() ? std::nullopt : std::optional(guests_.back().kind);
}

void Viewer::go_back() {
  if (guests_.empty()) return;
  const std::function<void()> on_return = std::move(guests_.back().on_return);
  leave(shown());
  if (on_return) on_return();
}

void Viewer::leave(const Scenario& guest) {
  const auto is_it = [&guest](const Visit& visit) { return visit.scenario.get() == &guest; };
  guests_.erase(std::find_if(guests_.begin(), guests_.end(), is_it), guests_.end());
  scenario_on_screen().bring_back();
}

Scenario& Viewer::open_as_own(Subject subject, RunSetup setup) {
  guests_.clear();
  own_.open(std::move(subject), std::move(setup));
  return own_;
}

}  // namespace hazroute::web
