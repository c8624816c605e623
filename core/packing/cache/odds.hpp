// Learns, during a run, which loads are worth an attempt at packing.
//
// A load's *promise* is the natural logarithm of the chance that the next attempt packs it, over that
// attempt's length in first attempts. So 0 is a sure thing, and −7 one success for the work of a thousand.
#pragma once

#include "packing/cache/load_summary.hpp"
#include "packing/cache/logistic.hpp"

namespace hazroute {

// The attempts that have failed on one load.
struct Failures {
  std::int32_t count = 0;
  float least_left_out = 1;  // As a share of the floor.
};

class Odds {
 public:
  explicit Odds(std::int64_t floor_area);

  [[nodiscard]] float promise(const LoadSummary& load, Failures failures) const;
  void learn(const LoadSummary& load, Failures before, bool packed);

 private:
  using First = Logistic<16>;
  using Later = Logistic<12>;

  [[nodiscard]] First::Features first_features(const LoadSummary& load) const;
  [[nodiscard]] Later::Features later_features(const LoadSummary& load, Failures failures) const;

  float per_area_;
  First first_;
  Later later_;
};

}  // namespace hazroute
