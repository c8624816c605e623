// The one writer of the visitor's own work. Views read it, and send it what the visitor has asked for.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>

#include "host/page.hpp"
#include "state/viewer.hpp"

namespace hazroute::web {

class Workspace final : public Viewer {
 public:
  explicit Workspace(Browser& browser) : Viewer(browser) {}

  // Opening and editing write own work, and any guests leave.

  // Replaces the subject, which can be undone, and does not solve it. Throws InputError and changes nothing
  // if it is malformed or plainly has no plan.
  void open(Subject subject, RunSetup setup);
  // These two also solve; a file with `tuned`. Both throw as `open` does, and a file with provably too few
  // vehicles throws ErrorWithOffer.
  void open_sample(std::string_view id);
  void open_file(const OpenedFile& file);
  void open_file(std::string_view bytes, std::string_view file_name) {
    open_file({std::string(file_name), std::string(bytes)});
  }
  // Opens earlier work even if it has no plan; see Scenario::resume.
  void resume(Subject subject, RunSetup setup, const std::optional<PlanFile>& saved);
  // An edit of a guest makes new own work. Throws InputError and changes nothing if `edited` is malformed.
  // One that has no plan is taken, and trouble() says why.
  void edit(Instance edited, const Edit& how);
  // The same for a change to a copy of the instance.
  void change(const Edit& how, const std::function<void(Instance&)>& apply);

  // These go to the scenario on screen, so a guest keeps them to itself.

  bool adopt(std::shared_ptr<const Plan> plan) { return scenario_on_screen().adopt(std::move(plan)); }
  void solve(Showing showing = Showing::animated, TimelineBudget budget = {}) {
    scenario_on_screen().solve(showing, budget);
  }
  void solve(RunSetup setup, Showing showing = Showing::animated) {
    scenario_on_screen().solve(std::move(setup), showing);
  }
  void solve_with(Preset preset) { scenario_on_screen().solve_with(preset); }
  void play() { scenario_on_screen().play(); }
  void recompute_here() { scenario_on_screen().recompute_here(); }
  void prove(std::int64_t work) { scenario_on_screen().prove(work); }
  void stop_proof() { scenario_on_screen().stop_proof(); }
  void take_proofs_plan() { scenario_on_screen().take_proofs_plan(); }
  void undo() { scenario_on_screen().undo(); }
  void redo() { scenario_on_screen().redo(); }

  // After every worker message.
  void update() { scenario_on_screen().update(); }
  // Once a frame, before the views. Returns whether anything is moving.
  bool advance(double seconds);
};

}  // namespace hazroute::web
