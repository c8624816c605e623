#include "state/loading_playback.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hazroute::web {
namespace {

constexpr double seconds_per_item = 0.45;
constexpr double seconds_per_refused_item = 1.9;
// Playing hurries through the ordinary items of a load, so that all of them take about this long.
constexpr double seconds_per_load = 1.8;
constexpr double fastest_item = 0.08;

}  // namespace

LoadingPlayback::LoadingPlayback(LoadingStory story)
    : story_(std::move(story)), position_(step_count()), target_(step_count()) {}

void LoadingPlayback::play() {
  if (complete()) position_ = 0;
  on_last_item_ = false;
  target_ = step_count();
  playing_ = moving();
}

void LoadingPlayback::pause() {
  target_ = static_cast<std::int32_t>(std::ceil(position_));
  playing_ = false;
}

void LoadingPlayback::step_forward() {
  seek(static_cast<std::int32_t>(std::ceil(position_)));
  target_ = std::min(target_ + 1, step_count());
}

void LoadingPlayback::step_back() { seek(static_cast<std::int32_t>(std::ceil(position_)) - 1); }

void LoadingPlayback::seek(std::int32_t step) {
  target_ = std::clamp(step, 0, step_count());
  on_last_item_ = false;
  finish();
}

void LoadingPlayback::advance(double seconds) {
  while (moving()) {
    const double duration = seconds_for(step());
    const double left = (1 - progress()) * duration;
    if (seconds < left) {
      position_ += seconds / duration;
      break;
    }
    seconds -= left;
    position_ = step() + 1;
  }
  playing_ = playing_ && moving();
}

void LoadingPlayback::finish() {
  position_ = target_;
  playing_ = false;
}

double LoadingPlayback::seconds_for(std::int32_t step) const {
  const auto refused = [](const LoadingStep& one) { return !one.refusals.empty(); };
  if (!refused(story_.steps[step])) {
    return playing_ ? std::clamp(seconds_per_load / step_count(), fastest_item, seconds_per_item)
                    : seconds_per_item;
  }
  // The first refusal teaches; the later ones only repeat it.
  const bool repeats = playing_ && std::any_of(story_.steps.begin(), story_.steps.begin() + step, refused);
  return repeats ? seconds_per_refused_item / 3 : seconds_per_refused_item;
}

}  // namespace hazroute::web
