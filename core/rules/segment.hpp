// A summary of consecutive stops: all that a rule needs to know of them. Two summaries join in constant time
// (Vidal, Crainic, Gendreau and Prins 2014).
#pragma once

#include "rules/freight.hpp"

namespace hazroute {

struct Segment {
  CustomerIndex first = 0;  // Either end may be the depot.
  CustomerIndex last = 0;
  Cost distance{};  // From the first stop to the last.
  Freight freight{};
};

// `a`, then the leg from its last stop to the first of `b`, then `b`.
inline Segment join(const Segment& a, Cost leg, const Segment& b) {
  return {a.first, b.last, a.distance + leg + b.distance, a.freight + b.freight};
}

}  // namespace hazroute
