// The loading of one vehicle as a film that plays, steps and scrubs in both directions.
#pragma once

#include <cstdint>

#include "packing/loading_story.hpp"

namespace hazroute::web {

class LoadingPlayback {
 public:
  LoadingPlayback() = default;
  // Starts at the end, with every item standing.
  explicit LoadingPlayback(LoadingStory story);

  [[nodiscard]] const LoadingStory& story() const { return story_; }
  [[nodiscard]] std::int32_t step_count() const { return count_of(story_.steps); }
  // The number of items that stand, which is also the index of the step under way or next.
  [[nodiscard]] std::int32_t step() const { return static_cast<std::int32_t>(position_); }
  // How far that step has come: 0 at rest, else below 1. A step with refusals takes longer.
  [[nodiscard]] double progress() const { return position_ - step(); }
  [[nodiscard]] bool complete() const { return step() == step_count(); }
  // Stepping rests on the last item, to explain it, before it shows the finished load.
  [[nodiscard]] bool on_last_item() const { return complete() && on_last_item_; }
  [[nodiscard]] bool finished() const { return complete() && !on_last_item_; }
  [[nodiscard]] bool moving() const { return position_ != target_; }
  [[nodiscard]] bool playing() const { return playing_; }

  // From the start if it is complete.
  void play();
  // Comes to rest once the item under way stands.
  void pause();
  void step_forward();
  void step_back();
  void seek(std::int32_t step);
  void rest_on_last_item(bool rests) { on_last_item_ = rests; }

  void advance(double seconds);
  // Jumps to where it is heading.
  void finish();

 private:
  [[nodiscard]] double seconds_for(std::int32_t step) const;

  LoadingStory story_;
  double position_ = 0;
  std::int32_t target_ = 0;
  bool playing_ = false;
  bool on_last_item_ = false;
};

}  // namespace hazroute::web
