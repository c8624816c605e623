#include "state/playback.hpp"

#include <algorithm>

namespace hazroute::web {
namespace {

// At normal speed.
constexpr double seconds_for_single_trips = 0.5;
constexpr double seconds_for_merges = 1.8;
constexpr double seconds_for_arrivals = 2;
constexpr double seconds_for_new_bests = 1.2;
constexpr double slowest_event = 0.25;
// At any speed.
constexpr double longest_wait = 2;

class Pace {
 public:
  explicit Pace(const Timeline& timeline) : timeline_(timeline) {
    const auto moments = timeline.moments();
    bests_ = static_cast<std::int32_t>(
        std::count_if(moments.begin(), moments.end(), [](const Moment& one) { return one.new_best; }));
  }

  [[nodiscard]] double seconds_at(std::int32_t position) const {
    if (position == 0) return seconds_for_single_trips;
    const Moment* moment = timeline_.at(position);
    if (moment == nullptr) return share(seconds_for_merges, count_of(timeline_.merges()));
    const double hold = moment->new_best ? share(seconds_for_new_bests, bests_) : 0;
    return share(seconds_for_arrivals, count_of(timeline_.moments())) + hold;
  }

 private:
  static double share(double seconds, std::int32_t events) {
    return std::min(slowest_event, seconds / std::max(events, 1));
  }

  const Timeline& timeline_;
  std::int32_t bests_ = 0;
};

}  // namespace

void Playback::play() {
  playing_ = true;
  awaited_.reset();
}

void Playback::pause() {
  playing_ = false;
  following_ = false;
  awaited_.reset();
  waited_ = 0;
}

void Playback::follow(const Timeline& timeline) {
  play();
  following_ = true;
  position_ = timeline.end();
}

void Playback::seek(const Timeline& timeline, std::int32_t position) {
  pause();
  if (position > timeline.end()) awaited_ = position;
  position_ = timeline.before(std::clamp(position, 0, timeline.end()) + 1);
}

void Playback::advance(const Timeline& timeline, bool growing, double seconds) {
  if (awaited_) seek(timeline, growing ? *awaited_ : std::min(*awaited_, timeline.end()));
  position_ = following_ ? timeline.end() : timeline.before(position_ + 1);
  if (!playing_) return;
  const Pace pace(timeline);
  waited_ += seconds;
  while (position_ < timeline.end()) {
    const double wait = std::min(pace.seconds_at(position_) / speed_, longest_wait);
    if (waited_ < wait) return;
    waited_ -= wait;
    position_ = timeline.after(position_);
  }
  // Time spent waiting for the solver must not be made up for by a jump.
  waited_ = 0;
  if (!growing) pause();
}

}  // namespace hazroute::web
