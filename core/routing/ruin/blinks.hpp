// Recreate skips a position now and then, so that it does not rebuild what ruin has just taken apart.
#pragma once

#include "model/random.hpp"

namespace hazroute {

class Blinks {
 public:
  // It must outlive this.
  explicit Blinks(Random& random) : random_(&random) {}

  // Whether the next position is skipped.
  bool next() {
    if (--until_next_ > 0) return false;
    until_next_ = random_->between(1, 2 * mean_positions_between);
    return true;
  }
  // Whether one of so many is.
  bool among(std::int32_t positions) { return (until_next_ -= positions) <= 0 && next(); }

 private:
  static constexpr std::int32_t mean_positions_between = 100;

  Random* random_;
  std::int32_t until_next_ = 1;
};

}  // namespace hazroute
