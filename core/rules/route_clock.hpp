// For each leg of one route, how early it can begin and how late it may end. With them, opening hours judge
// an insertion in constant time.
#pragma once

#include <span>
#include <vector>

#include "rules/route_rules.hpp"

namespace hazroute {

class RouteClock {
 public:
  struct Leg {
    double ready = 0;  // The earliest departure from its first place.
    double due = 0;    // The latest arrival at its second that keeps all later hours.
    double drive = 0;
  };

  // The leg to each stop, then the leg home. Both times rise along the route.
  [[nodiscard]] std::span<const Leg> legs() const { return legs_; }
  // The route's minutes without any waiting.
  [[nodiscard]] double busy(const RouteRules& rules, std::span<const CustomerIndex> route) const;

  // These two take the route as it is after the change.
  void inserted(const RouteRules& rules, std::span<const CustomerIndex> route, std::int32_t position);
  void removed(const RouteRules& rules, std::span<const CustomerIndex> route, std::int32_t first,
               std::int32_t count);

  // Whether a stop with this timing fits into the leg, given the drives to it and on from it.
  static bool has_time_for(const Leg& leg, double there, const Timing& stop, double onward) {
    const double starts = std::max(leg.ready + there, stop.earliest);
    return starts <= stop.latest + search_slack && starts + stop.duration + onward <= leg.due + search_slack;
  }

 private:
  void spread(const RouteRules& rules, std::span<const CustomerIndex> route, std::int32_t first,
              std::int32_t last);

  std::vector<Leg> legs_;
};

}  // namespace hazroute
