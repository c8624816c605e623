// The loading of one vehicle, item by item or shelf by shelf: it plays, and steps in both directions.
#pragma once

#include <cstdint>
#include <optional>

#include "packing/loading_story.hpp"
#include "state/playback.hpp"

namespace hazroute::web {

class Loading {
 public:
  // Starts with the finished load.
  explicit Loading(LoadingStory story);

  [[nodiscard]] const LoadingStory& story() const { return story_; }
  [[nodiscard]] std::int32_t step_count() const { return count_of(story_.steps); }
  // The number of items that stand, which is also the index of the step under way or next.
  [[nodiscard]] std::int32_t step() const { return playback_.position(); }
  [[nodiscard]] double progress() const { return playback_.progress(); }
  [[nodiscard]] bool complete() const { return step() == step_count(); }
  // Stepping rests on the last item, to explain it, before it shows the finished load.
  [[nodiscard]] bool on_last_item() const { return complete() && stepping_; }
  [[nodiscard]] bool finished() const { return complete() && !stepping_; }
  [[nodiscard]] bool moving() const { return playback_.playing(); }
  [[nodiscard]] bool playing() const { return moving() && !stepping_; }

  // From the start if it is complete.
  void play();
  // Comes to rest once the item under way stands.
  void pause();
  // From the finished load, on to the first item.
  void step_forward();
  void step_back();
  // To the end of the next shelf, item by item; and to the end of the one before, at once.
  void shelf_forward();
  void shelf_back();
  // To where so many items stand; without a number, to the finished load.
  void seek(std::optional<std::int32_t> step);
  void advance(double seconds);

 private:
  [[nodiscard]] std::int32_t items_begun() const { return step() + (progress() > 0 ? 1 : 0); }
  [[nodiscard]] double seconds_for(std::int32_t step) const;

  LoadingStory story_;
  Playback playback_;
  bool stepping_ = false;
};

}  // namespace hazroute::web
