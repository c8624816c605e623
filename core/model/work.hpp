// Counted work: the clock of a run. Schedules and limits follow it, never the time, so that runs repeat.
#pragma once

#include <cstdint>

namespace hazroute {

class Work {
 public:
  // Code charges about one tick for each nanosecond that it takes on a current desktop processor.
  void charge(std::int64_t ticks) { ticks_ += ticks; }

  [[nodiscard]] std::int64_t ticks() const { return ticks_; }
  // In the unit of `--work`: 1,000 ticks.
  [[nodiscard]] std::int64_t done() const { return ticks_ / ticks_per_unit; }

  static constexpr std::int64_t ticks_per_unit = 1000;

 private:
  std::int64_t ticks_ = 0;
};

}  // namespace hazroute
