// What is on screen, and the way to show a guest there: a link, a lesson's scene, a trial. Nothing here can
// write the visitor's own work, so code that shows guests takes a Viewer, and not the Workspace.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "state/scenario.hpp"

namespace hazroute::web {

// A guest lies over what was on screen. It replaces one of its own kind, and a link replaces them all.
enum class GuestKind : std::uint8_t { link, lesson, trial };

class Viewer;

// A handle for whoever showed a guest. It outlives the guest, and acts only while that is on screen.
class Guest {
 public:
  Guest() = default;

  // It may lie under another guest.
  [[nodiscard]] bool present() const { return !scenario_.expired(); }
  [[nodiscard]] bool on_screen() const { return shown() != nullptr; }

  // As in Scenario.
  bool adopt(std::shared_ptr<const Plan> plan) const;
  void replay(RunSetup setup, Showing showing, TimelineBudget budget = {}) const;
  void replay_on_play(RunSetup setup) const;
  void set_limits(RunLimits limits) const;
  // With any that lie over it. Their `on_return` is not called.
  void leave() const;

 private:
  friend class Viewer;
  Guest(Viewer& viewer, std::weak_ptr<Scenario> scenario)
      : viewer_(&viewer), scenario_(std::move(scenario)) {}
  [[nodiscard]] Scenario* shown() const;

  Viewer* viewer_ = nullptr;
  std::weak_ptr<Scenario> scenario_;
};

class Viewer {
 public:
  Viewer(const Viewer&) = delete;
  Viewer& operator=(const Viewer&) = delete;

  [[nodiscard]] const Scenario& own() const { return own_; }
  // The topmost guest, or else own work. The calls after it are short for its own.
  [[nodiscard]] const Scenario& shown() const { return guests_.empty() ? own_ : *guests_.back().scenario; }
  [[nodiscard]] const Subject& subject() const { return shown().subject(); }
  [[nodiscard]] const Instance& instance() const { return shown().instance(); }
  [[nodiscard]] const RunSetup& setup() const { return shown().setup(); }
  [[nodiscard]] const std::shared_ptr<Run>& run() const { return shown().run(); }
  [[nodiscard]] std::shared_ptr<const Plan> best_plan() const { return shown().best_plan(); }
  [[nodiscard]] const std::string& trouble() const { return shown().trouble(); }
  [[nodiscard]] const UndoHistory& history() const { return shown().history(); }
  // best_plan() in the plan format; "null" without one.
  [[nodiscard]] std::string best_plan_json() const;
  // Those of own work, then those of the guests.
  [[nodiscard]] std::vector<std::shared_ptr<Run>> kept_runs() const;
  void forget_run(const Run& run);

  [[nodiscard]] Player& player() { return player_; }
  [[nodiscard]] Stage& stage() { return player_.stage(); }
  [[nodiscard]] Notices& notices() { return notices_; }
  [[nodiscard]] WorkerPool& pool() { return pool_; }

  // Does not solve it. Its settings are those of `spec`, with no limit and no starting plan. `on_return` is
  // called once the visitor has gone back from it. Throws InputError and changes nothing if it is malformed.
  Guest show_guest(GuestKind kind, Subject subject, RunSpec spec, std::function<void()> on_return = {});
  // A run with its subject, at its end.
  Guest show_guest(GuestKind kind, std::shared_ptr<Run> run, std::function<void()> on_return = {});
  // The one on screen; not present while that is own work.
  [[nodiscard]] Guest guest();
  [[nodiscard]] std::optional<GuestKind> guest_kind() const;
  // A guest is on screen, and something lies under it.
  [[nodiscard]] bool can_go_back() const { return guests_.size() > (own_.empty() ? 1U : 0U); }
  // The visitor leaves the guest on screen, if there is one.
  void go_back();

 protected:
  explicit Viewer(Browser& browser) : pool_(browser) {}
  ~Viewer() = default;

  [[nodiscard]] Scenario& scenario_on_screen() { return guests_.empty() ? own_ : *guests_.back().scenario; }
  // Sends the guests away, and has own work take this subject at once.
  Scenario& open_as_own(Subject subject, RunSetup setup);
  [[nodiscard]] std::int32_t new_lineage() { return ++lineages_; }

 private:
  friend class Guest;
  struct Visit {
    GuestKind kind{};
    std::shared_ptr<Scenario> scenario{};
    std::function<void()> on_return{};
  };

  void leave(const Scenario& guest);

  WorkerPool pool_;
  Player player_;
  Notices notices_;
  Scenario own_{pool_, player_, notices_};
  std::vector<Visit> guests_;
  std::int32_t lineages_ = 0;
};

}  // namespace hazroute::web
