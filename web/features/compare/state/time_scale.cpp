#include "features/compare/state/time_scale.hpp"

#include <algorithm>
#include <cmath>

#include "drawing/geometry.hpp"

namespace hazroute::web {

double TimeScale::share_of(double time) const {
  if (time <= low || high <= low) return 0;
  return std::min(1.0,
                  logarithmic ? std::log(time / low) / std::log(high / low) : (time - low) / (high - low));
}

double TimeScale::time_at(double share) const {
  if (share >= 1) return high;
  return logarithmic ? low * std::pow(high / low, share) : low + (high - low) * share;
}

std::vector<double> TimeScale::ticks() const {
  std::vector<double> ticks;
  if (high <= low) return ticks;
  if (!logarithmic) {
    const double step = drawing::round_step((high - low) / 7);
    for (double count = std::ceil(low / step); count * step <= high; ++count) ticks.push_back(count * step);
    return ticks;
  }
  for (double exponent = std::floor(std::log10(low)); std::pow(10, exponent) <= high; ++exponent) {
    for (const double digit : {1, 2, 5}) {
      const double tick = digit * std::pow(10, exponent);
      if (tick >= low && tick <= high && (digit == 1 || high < 300 * low)) ticks.push_back(tick);
    }
  }
  return ticks;
}

}  // namespace hazroute::web
