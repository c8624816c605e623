// A stretch of the search or of a loading, played for a video on a stage of its own.
#pragma once

#include "state/player.hpp"

namespace hazroute::web {

struct Stretch {
  bool of_loading = false;
  // Positions of the timeline, or numbers of items that stand.
  std::int32_t from = 0;
  std::int32_t to = 0;
  double speed = 1;
};

class Film {
 public:
  static constexpr double frame_seconds = 1.0 / 30;

  // Of what `source` shows. A loading needs a route without faults.
  Film(const Subject& subject, const Player& source, Stretch stretch);

  [[nodiscard]] const Stretch& stretch() const { return stretch_; }
  [[nodiscard]] Player& player() { return player_; }
  [[nodiscard]] std::int32_t position();

  // By one frame. The first and the last picture are held for a moment. False once it is over.
  bool advance();

 private:
  void play();
  void rest();

  Stretch stretch_;
  Player player_{Player::Role::onlooker};
  std::int32_t frames_ = 0;
  std::int32_t frames_at_end_ = 0;
};

}  // namespace hazroute::web
