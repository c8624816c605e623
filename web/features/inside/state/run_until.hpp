// "Run until": takes the player to the next moment of a kind, waiting for the solver if need be.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "state/player.hpp"

namespace hazroute::web::inside {

enum class Goal : std::uint8_t { new_best, rejection, delta_change };

class RunUntil {
 public:
  enum class Status : std::uint8_t { pending, reached, none_left };

  explicit RunUntil(Player& player) : player_(player) {}

  // From the player's position, or from the start if it is at the end of an ended run.
  void start(Goal goal);
  // The goal being waited for. The visitor gives it up by pausing or seeking.
  [[nodiscard]] std::optional<Goal> goal() const { return goal_; }
  // After `start`, and whenever the run has grown. Reports each end once; the player is then paused.
  Status update();

 private:
  Player& player_;
  std::weak_ptr<Run> run_;
  std::optional<Goal> goal_;
  std::int32_t from_ = 0;
};

}  // namespace hazroute::web::inside
