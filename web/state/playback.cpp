#include "state/playback.hpp"

#include <algorithm>

namespace hazroute::web {
namespace {

// In seconds, at any speed.
constexpr double longest_step = 2;

}  // namespace

void Playback::seek(std::int32_t position) {
  position_ = stop_ = position;
  progress_ = 0;
}

void Playback::advance(double seconds, std::int32_t end, const Pace& pace) {
  while (position_ < std::min(stop_, end)) {
    const Step step = pace(position_);
    const double duration = std::min(step.seconds / speed_, longest_step);
    const double left = (1 - progress_) * duration;
    if (seconds < left) {
      progress_ += seconds / duration;
      return;
    }
    seconds -= left;
    position_ = step.to;
    progress_ = 0;
  }
}

}  // namespace hazroute::web
