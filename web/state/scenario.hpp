// A subject with its settings, its runs, its best plan and its undo history. Own work is one scenario, and
// each guest is another. Only the one on screen may be changed, since all share one player.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "io/plan_file.hpp"
#include "state/notices.hpp"
#include "state/player.hpp"
#include "state/proving.hpp"
#include "state/undo_history.hpp"
#include "worker/worker_pool.hpp"

namespace hazroute::web {

// How a new run appears.
enum class Showing : std::uint8_t {
  animated,  // From the first merge, at the playback's pace; `live` where motion is reduced.
  live,      // The best plan so far.
  paused,    // At position 0, for the caller to seek.
};

struct Edit {
  std::string label{};     // For Undo: "Move A".
  bool continues = false;  // A further step of the same drag.
  bool afresh = false;     // Solve from nothing and animate it, rather than carry on from the last plan.
  std::optional<RunSetup> setup{};  // Solve with this instead.
  std::string story{};
};

class Scenario {
 public:
  // The subject has no customers until one is opened.
  Scenario(WorkerPool& pool, Player& player, Notices& notices);
  Scenario(const Scenario&) = delete;
  Scenario& operator=(const Scenario&) = delete;

  [[nodiscard]] bool empty() const { return subject_.lineage == 0; }
  [[nodiscard]] const Subject& subject() const { return subject_; }
  [[nodiscard]] const Instance& instance() const { return *subject_.instance; }
  [[nodiscard]] const RunSetup& setup() const { return setup_; }
  // May be null. While an edit is being taken up, it is null too.
  [[nodiscard]] const std::shared_ptr<Run>& run() const { return run_; }
  // The run's best plan, else the one given to `adopt`; null if there is none. It has passed the checker.
  [[nodiscard]] std::shared_ptr<const Plan> best_plan() const;
  // What repeats best_plan(), if the run found it.
  [[nodiscard]] std::optional<RunRecord> best_record() const;
  // Why the subject has no valid plan, for the visitor; usually empty.
  [[nodiscard]] const std::string& trouble() const { return trouble_; }
  [[nodiscard]] const UndoHistory& history() const { return history_; }
  // The latest ended runs that found a plan, oldest first, but for those that carried on after an edit.
  [[nodiscard]] std::span<const std::shared_ptr<Run>> kept_runs() const { return kept_; }
  // Of the subject; null until `prove`.
  [[nodiscard]] const Proving* proving() const { return proving_.get(); }
  // Whether the proof has found a plan that is better than best_plan().
  [[nodiscard]] bool proof_has_better_plan() const;
  [[nodiscard]] bool replay_waits() const { return waiting_.has_value(); }

  // Replaces the subject, which can be undone, and does not solve it.
  void open(Subject subject, RunSetup setup);
  // Shows a saved plan at once, and repeats its run if that is short. Without a valid one it solves.
  void resume(const std::optional<PlanFile>& saved);
  // A plan of the subject that was found earlier (a link's, saved work's). It stands as the best plan until
  // a run has a better one. Returns false, and keeps nothing, if it breaks a rule other than the fleet limit.
  bool adopt(std::shared_ptr<const Plan> plan);
  // Where the subject plainly has no plan, trouble() then says why.
  void find_obstacles();

  // For the runs to come.
  void set_limits(RunLimits limits) { setup_.limits = limits; }
  // Starts a run with setup() in place of the present one.
  void solve(Showing showing, TimelineBudget budget = {});
  // Makes it the setup first, which can be undone.
  void solve(RunSetup setup, Showing showing);
  // The same seed, islands and limits with another preset, from nothing.
  void solve_with(Preset preset);
  // Does an earlier run again. Its limit on work is no setting, so setup() stays as it is.
  void replay(RunSetup setup, Showing showing, TimelineBudget budget = {});
  void replay_on_play(RunSetup setup) { waiting_ = std::move(setup); }
  // Any run of the subject, at its end.
  void show_run(std::shared_ptr<Run> run);
  void forget_run(const Run& run);
  // With no run to play, it starts the replay that waits, or else the solver from the best plan.
  void play();
  // Where the timeline has been thinned: does the run again, keeping every moment near the present one.
  void recompute_here();

  // Works on a lower bound for best_plan(), if there is one. Any new run stops that, and keeps the bound.
  void prove(std::int64_t work);
  void stop_proof();
  // Makes the proof's better plan the best plan, and shows it.
  void take_proofs_plan();

  // `edited` must be well formed.
  void edit(Instance edited, const Edit& how);
  void undo();
  void redo();

  // While another scenario is on screen its solver rests. It comes back as it was.
  void set_aside();
  void bring_back();
  // After every worker message.
  void update();

 private:
  // What the player showed when the scenario was set aside.
  struct Aside {
    ViewPosition view{};
    bool following = false;
    bool resting = false;
    std::shared_ptr<const Plan> pinned{};
    std::string caption{};
  };

  [[nodiscard]] Snapshot snapshot() const;
  void remember(std::string label, bool continues = false);
  void set_subject(Subject subject);
  void set_run(std::shared_ptr<Run> run);
  void go_to(const Snapshot& state);
  void carry_on(const Snapshot& from);
  void take_up_repair();
  void note_end();
  void show_bound();

  WorkerPool& pool_;
  Player& player_;
  Notices& notices_;
  Subject subject_;
  RunSetup setup_;
  UndoHistory history_;
  std::shared_ptr<Run> run_;
  std::vector<std::shared_ptr<Run>> kept_;
  std::shared_ptr<const Plan> adopted_;
  std::shared_ptr<Proving> proving_;
  std::optional<RunSetup> waiting_;
  std::string trouble_;
  bool end_noted_ = false;
  Aside aside_;
  // While edits are being taken up: the last plan restated for the subject, and the run that repairs it. A
  // drag edits faster than a worker answers, so that run may be of an earlier edit.
  std::shared_ptr<const Plan> draft_;
  std::shared_ptr<Run> repair_;
};

}  // namespace hazroute::web
