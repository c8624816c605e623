// Every beginning and every end of one route as a segment, so that an insertion is judged in constant time.
#pragma once

#include <span>
#include <vector>

#include "rules/route_rules.hpp"

namespace hazroute {

class RouteSegments {
 public:
  void assign(const RouteRules& rules, std::span<const CustomerIndex> route) {
    heads_.assign(route.size() + 1, rules.depot());
    tails_ = heads_;
    for (std::size_t at = 0, back = route.size(); at < route.size(); ++at, --back) {
      heads_[at + 1] = rules.join(heads_[at], rules.stop(route[at]));
      tails_[back - 1] = rules.join(rules.stop(route[back - 1]), tails_[back]);
    }
  }

  // The whole route, with the customer in front of `position`.
  [[nodiscard]] Segment with(const RouteRules& rules, CustomerIndex customer, std::int32_t position) const {
    return rules.join(rules.join(heads_[position], rules.stop(customer)), tails_[position]);
  }

 private:
  std::vector<Segment> heads_;  // From the depot up to a position, without it.
  std::vector<Segment> tails_;  // From a position back to the depot.
};

}  // namespace hazroute
