// How ruin and recreate went for one member, in outline. Noting it charges no work and draws no random
// number.
#pragma once

#include <optional>
#include <vector>

#include "model/plan.hpp"

namespace hazroute {

struct DescentPoint {
  double progress = 0;     // Through the annealing's budget, from 0 to 1.
  double distance = 0;     // Of the working plan, which serves all customers.
  double temperature = 0;  // As a distance: a step this much longer is taken with a chance of 1 / e.
  bool operator==(const DescentPoint&) const = default;
};

// One iteration. A route has the same index before and after it, and may be empty in either.
struct Tear {
  std::vector<Tour> before{};
  Tour removed{};
  std::vector<Tour> after{};
  double gain = 0;
  bool operator==(const Tear&) const = default;
};

struct Descent {
  std::vector<DescentPoint> points{};  // Empty without annealing.
  std::optional<Tear> tear{};          // Of the iterations in its second half, the one that gained most.
  std::optional<double> pool_gain{};   // What a new mix of the pool's routes then took off the best plan.
  bool operator==(const Descent&) const = default;
};

}  // namespace hazroute
