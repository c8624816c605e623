// The clock behind all that plays: a run's timeline, a vehicle's loading, the steps of Look inside, and two
// runs side by side. It counts steps; whoever owns it says how long each one takes.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <limits>

namespace hazroute::web {

inline constexpr std::array<double, 7> playback_speeds = {0.02, 0.1, 0.25, 0.5, 1, 2, 5};

class Playback {
 public:
  struct Step {
    std::int32_t to = 0;  // A later position.
    double seconds = 0;   // At normal speed; above 0.
  };
  // The step that starts at a position.
  using Pace = std::function<Step(std::int32_t)>;

  [[nodiscard]] std::int32_t position() const { return position_; }
  // How far the step under way has come: 0 at rest, else below 1.
  [[nodiscard]] double progress() const { return progress_; }
  [[nodiscard]] bool playing() const { return position_ < stop_; }
  [[nodiscard]] double speed() const { return speed_; }

  void set_speed(double speed) { speed_ = speed; }
  void play(std::int32_t stop = std::numeric_limits<std::int32_t>::max()) { stop_ = stop; }
  // Both come to rest at once.
  void seek(std::int32_t position);
  void pause() { seek(position_); }

  // If `end` comes before the stop, it waits there for more steps, and does not make up for the wait later.
  void advance(double seconds, std::int32_t end, const Pace& pace);

 private:
  std::int32_t position_ = 0;
  std::int32_t stop_ = 0;
  double progress_ = 0;
  double speed_ = 1;
};

}  // namespace hazroute::web
