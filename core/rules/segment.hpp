// A summary of consecutive stops: all that a rule needs to know of them. Two summaries join in constant time
// (Vidal, Crainic, Gendreau and Prins 2014).
#pragma once

#include <algorithm>

#include "model/timetable.hpp"
#include "rules/freight.hpp"
#include "rules/type_set.hpp"

namespace hazroute {

// Well within the checker's, which adds the same times up in another order.
inline constexpr double search_slack = limit_slack / 4;

struct Timing {
  double duration = 0;  // The least, with any waiting that cannot be avoided.
  // A start at the first stop between these two takes no longer than that.
  double earliest = 0;
  double latest = always_open.closes;
  double lateness = 0;  // By how much opening hours are missed even then.
};

inline Timing join(const Timing& a, double drive, const Timing& b) {
  const double until_b = a.duration - a.lateness + drive;
  const double waiting = std::max(b.earliest - until_b - a.latest, 0.0);
  const double lateness = std::max(a.earliest + until_b - b.latest, 0.0);
  return {a.duration + drive + waiting + b.duration, std::max(b.earliest - until_b, a.earliest) - waiting,
          std::min(b.latest - until_b, a.latest) + lateness, a.lateness + lateness + b.lateness};
}

struct Segment {
  CustomerIndex first = 0;  // Either end may be the depot.
  CustomerIndex last = 0;
  Cost distance{};  // From the first stop to the last.
  Freight freight{};
  TypeSet types = TypeSet::any();  // Those that all its stops take.
  // These two are kept only where the instance limits them.
  Timing timing{};
  double exact_distance = 0;
};

}  // namespace hazroute
