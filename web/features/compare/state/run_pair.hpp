// The runs that are kept, and two of them side by side on one timeline of work.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/compare/state/time_scale.hpp"
#include "state/viewer.hpp"

namespace hazroute::web {

inline constexpr std::array<const char*, 2> side_names{"A", "B"};
// The steps of the timeline that two runs share. Links store a position in these.
inline constexpr std::int32_t pair_positions = 10'000;

// A run's best plan at some moment.
struct BestSoFar {
  std::shared_ptr<const Plan> plan{};  // Null before the first. It has passed the checker, but for the fleet.
  Score score{};
  std::int32_t generation = 0;
  bool past_end = false;
};

// A run as a link holds it.
struct SharedRun {
  Subject subject{};
  RunRecord record{};
  Plan best{};
};

class RunPair {
 public:
  explicit RunPair(Viewer& viewer) : viewer_(viewer) { seek(1); }

  // Those of the viewer, then those started here.
  [[nodiscard]] std::vector<std::shared_ptr<Run>> runs() const;
  // Side 0 or 1; may be null.
  [[nodiscard]] const std::shared_ptr<Run>& run(std::int32_t side) const { return sides_[side].run; }
  [[nodiscard]] bool whole() const { return run(0) && run(1); }

  // Unless it is there already, sets the run on screen beside the one before it, or beside a new one with the
  // other preset.
  void take_up_screen();
  void choose(std::int32_t side, std::shared_ptr<Run> run);
  void start(std::int32_t side, const Subject& subject, RunSetup setup);
  // Another kept run takes its place. The run on screen and that of the other side cannot be forgotten.
  [[nodiscard]] bool can_forget(std::int32_t side) const;
  void forget(std::int32_t side);

  // Replays both, unless that is much work: then they wait for `replay`.
  void open_shared(std::array<SharedRun, 2> shared, double position);
  [[nodiscard]] const std::optional<std::array<SharedRun, 2>>& waiting() const { return waiting_; }
  void replay();
  // Absent until both have a plan.
  [[nodiscard]] std::optional<std::array<SharedRun, 2>> shared() const;

  // After every worker message.
  void update();

  [[nodiscard]] TimeScale scale() const;
  // A share of the scale.
  [[nodiscard]] double position() const { return static_cast<double>(playback_.position()) / pair_positions; }
  void seek(double position);
  [[nodiscard]] bool playing() const { return playback_.playing(); }
  void toggle_play();
  // Once a frame.
  void advance(double seconds);
  [[nodiscard]] BestSoFar best_so_far(std::int32_t side);

 private:
  struct Side {
    std::shared_ptr<Run> run{};
    std::optional<Plan> promised{};  // By a link, until the replay has been held against it.
    std::shared_ptr<const Plan> checked{};
  };

  Viewer& viewer_;
  std::array<Side, 2> sides_;
  std::vector<std::shared_ptr<Run>> started_;
  std::weak_ptr<Run> taken_up_;
  std::optional<std::array<SharedRun, 2>> waiting_;
  Playback playback_;
};

}  // namespace hazroute::web
