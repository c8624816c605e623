// Δ, the distance that a child must keep from the population, and how it adapts (the paper's section 3.4).
#pragma once

#include <algorithm>
#include <cstdint>

namespace hazroute {

class Delta {
 public:
  // No two tours are more than n − 1 apart, so a Δ above n − 2 would shut every child out.
  Delta(std::int32_t start, std::int32_t patience, std::int32_t customers)
      : highest_(std::max(0, customers - 2)), patience_(patience), value_(std::min(start, highest_)) {}

  [[nodiscard]] std::int32_t value() const { return value_; }
  [[nodiscard]] bool admits(std::int32_t distance) const { return distance > value_; }
  // Since each count last restarted.
  [[nodiscard]] std::int32_t acceptances() const { return acceptances_; }
  [[nodiscard]] std::int32_t refusals() const { return refusals_; }

  void count(bool accepted) {
    std::int32_t& counter = accepted ? acceptances_ : refusals_;
    if (++counter <= patience_) return;
    counter = 0;
    value_ = std::clamp(value_ + (accepted ? 1 : -1), 0, highest_);
  }

 private:
  std::int32_t highest_;
  std::int32_t patience_;
  std::int32_t value_;
  std::int32_t acceptances_ = 0;
  std::int32_t refusals_ = 0;
};

}  // namespace hazroute
