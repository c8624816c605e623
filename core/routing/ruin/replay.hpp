// An iteration whose load failed to pack is made again with the same random draws. The packer now knows that
// load, so recreate takes the next best positions: a ruin that showed a gain is not lost to one bad load.
#pragma once

#include <utility>

#include "model/random.hpp"

namespace hazroute {

class Replay {
 public:
  // It must outlive this.
  explicit Replay(Random& random) : random_(&random), first_draws_(random), onward_(random) {}

  // Around the draws of an iteration's ruin and recreate.
  void begin() {
    count_ = std::exchange(is_wanted_, false) ? count_ + 1 : 0;
    if (count_ > 0) {
      onward_ = std::exchange(*random_, first_draws_);
    } else {
      first_draws_ = *random_;
    }
  }
  void end() {
    if (count_ > 0) *random_ = onward_;
  }
  // The next iteration repeats this one's draws, unless they have had their chances.
  void ask() { is_wanted_ = count_ < most_replays; }

 private:
  static constexpr std::int32_t most_replays = 3;

  Random* random_;
  Random first_draws_;
  Random onward_;  // Where the stream stood before a replay.
  std::int32_t count_ = 0;
  bool is_wanted_ = false;
};

}  // namespace hazroute
