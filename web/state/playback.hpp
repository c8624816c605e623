// A clock that walks along a timeline. The solver ends a small run in milliseconds, so the pace comes from
// the events: each phase gets its share of time, and a new best plan is held for a while.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "state/timeline.hpp"

namespace hazroute::web {

inline constexpr std::array<double, 7> playback_speeds = {0.02, 0.1, 0.25, 0.5, 1, 2, 5};

class Playback {
 public:
  // Always one that the timeline keeps.
  [[nodiscard]] std::int32_t position() const { return position_; }
  [[nodiscard]] bool playing() const { return playing_; }
  // It stays at the end as the timeline grows.
  [[nodiscard]] bool following() const { return following_; }
  // A position that was asked for and that the solver has not reached yet.
  [[nodiscard]] std::optional<std::int32_t> awaited() const { return awaited_; }
  [[nodiscard]] double speed() const { return speed_; }

  void set_speed(double speed) { speed_ = speed; }
  void play();
  void pause();
  void follow(const Timeline& timeline);
  // Pauses there. A position past the end is awaited.
  void seek(const Timeline& timeline, std::int32_t position);

  // `seconds` may be 0, to catch up with a timeline that has changed. `growing`: more events may come.
  void advance(const Timeline& timeline, bool growing, double seconds);

 private:
  std::int32_t position_ = 0;
  std::optional<std::int32_t> awaited_;
  double waited_ = 0;
  double speed_ = 1;
  bool playing_ = false;
  bool following_ = false;
};

}  // namespace hazroute::web
