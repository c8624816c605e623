// An axis of work or seconds: even, or logarithmic where its figures differ many times over.
#pragma once

#include <vector>

namespace hazroute::web {

struct TimeScale {
  double low = 0;  // Above 0 if it is logarithmic.
  double high = 1;
  bool logarithmic = false;

  // From 0 at `low` to 1 at `high`, and back.
  [[nodiscard]] double share_of(double time) const;
  [[nodiscard]] double time_at(double share) const;
  // Round times on it, rising.
  [[nodiscard]] std::vector<double> ticks() const;
};

}  // namespace hazroute::web
