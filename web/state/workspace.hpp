// What the page knows: the subject, how it is to be solved, its runs, and what can be undone. Views read it
// and send it commands.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/plan_file.hpp"
#include "state/notices.hpp"
#include "state/player.hpp"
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
};

class Workspace {
 public:
  // The subject has no customers until one is opened.
  explicit Workspace(Browser& browser);

  [[nodiscard]] const Subject& subject() const { return subject_; }
  [[nodiscard]] const Instance& instance() const { return *subject_.instance; }
  [[nodiscard]] const RunSetup& setup() const { return setup_; }
  // The run on screen; may be null. While an edit is being taken up, it is null too.
  [[nodiscard]] const std::shared_ptr<Run>& run() const { return player_.run(); }
  // The run's best plan, else the one given to `adopt`; null if there is none. It has passed the checker.
  [[nodiscard]] std::shared_ptr<const Plan> best_plan() const;
  // best_plan() in the plan format; "null" without one.
  [[nodiscard]] std::string best_plan_json() const;
  // Why the subject has no valid plan, for the visitor; usually empty.
  [[nodiscard]] const std::string& trouble() const { return trouble_; }

  [[nodiscard]] Player& player() { return player_; }
  [[nodiscard]] Stage& stage() { return player_.stage(); }
  [[nodiscard]] Notices& notices() { return notices_; }
  [[nodiscard]] WorkerPool& pool() { return pool_; }

  // Replaces the subject, which can be undone, and does not solve it. Throws InputError and changes nothing
  // if it is malformed or plainly has no plan.
  void open(Subject subject, RunSetup setup);
  // These two also solve; a file with `tuned`. Both throw as `open` does, and a file with provably too few
  // vehicles throws ErrorWithOffer.
  void open_sample(std::string_view id);
  void open_file(std::string_view bytes, std::string_view file_name);
  // Opens earlier work even if it has no plan, shows its saved plan at once, and repeats that plan's run if
  // it is short.
  void resume(Subject subject, RunSetup setup, const std::optional<PlanFile>& saved);
  // A plan of the subject that was found earlier (a link's, saved work's). It stands as the best plan until
  // a run has a better one. Returns false, and keeps nothing, if it breaks a rule other than the fleet limit.
  bool adopt(std::shared_ptr<const Plan> plan);

  // Starts a run of the subject with setup() in place of the one on screen.
  void solve(Showing showing = Showing::animated, TimelineBudget budget = {});
  // Makes it the setup first, which can be undone.
  void solve(RunSetup setup, Showing showing = Showing::animated);
  // The same seed, islands and limits with another preset, from nothing.
  void solve_with(Preset preset);
  // Where the timeline has been thinned: does the run again, keeping every moment near the present one.
  void recompute_here();

  // Throws InputError and changes nothing if `edited` is malformed. One that has no plan is taken, and
  // trouble() says why.
  void edit(Instance edited, const Edit& how);
  // The same for a change to a copy of the instance.
  void change(const Edit& how, const std::function<void(Instance&)>& apply);
  [[nodiscard]] const UndoHistory& history() const { return history_; }
  void undo();
  void redo();

  // The latest ended runs that found a plan, oldest first, but for those that carried on after an edit.
  [[nodiscard]] std::span<const std::shared_ptr<Run>> kept_runs() const { return kept_; }
  void forget_run(const Run& run);
  // Puts any run on screen with its subject and setup, at its end.
  void show_run(std::shared_ptr<Run> run);

  // After every worker message.
  void update();
  // Once a frame, before the views. Returns whether anything is moving.
  bool advance(double seconds);

 private:
  [[nodiscard]] Snapshot snapshot() const;
  void remember(std::string label, bool continues = false);
  void set_subject(Subject subject);
  void replace_subject(Subject subject, RunSetup setup);
  void repeat(RunSetup setup, Showing showing, TimelineBudget budget = {});
  void go_to(Snapshot state);
  void carry_on(const Snapshot& from);
  void start_repair();
  void take_up_repair();
  void note_end();

  WorkerPool pool_;
  Subject subject_;
  RunSetup setup_;
  Player player_;
  Notices notices_;
  UndoHistory history_;
  std::vector<std::shared_ptr<Run>> kept_;
  std::shared_ptr<const Plan> adopted_;
  std::string trouble_;
  std::int32_t lineages_ = 0;
  bool end_noted_ = false;
  // While edits are being taken up: the last plan restated for the subject, and the run that repairs it. A
  // drag edits faster than a worker answers, so that run may be of an earlier edit.
  std::shared_ptr<const Plan> draft_;
  std::shared_ptr<Run> repair_;
};

}  // namespace hazroute::web
