#include "rules/route_clock.hpp"

#include <utility>

namespace hazroute {

double RouteClock::busy(const RouteRules& rules, std::span<const CustomerIndex> route) const {
  double minutes = 0;
  for (const Leg& leg : legs_) minutes += leg.drive;
  for (const CustomerIndex customer : route) minutes += rules.timing(customer).duration;
  return minutes;
}

void RouteClock::inserted(const RouteRules& rules, std::span<const CustomerIndex> route,
                          std::int32_t position) {
  if (legs_.empty()) {
    const Timing& depot = rules.timing(rules.legs().depot());
    legs_.push_back({depot.earliest, depot.latest});
  }
  const Leg old = legs_[position];
  legs_.insert(legs_.begin() + position, old);
  spread(rules, route, position, position + 1);
}

void RouteClock::removed(const RouteRules& rules, std::span<const CustomerIndex> route, std::int32_t first,
                         std::int32_t count) {
  legs_[first].due = legs_[first + count].due;
  legs_.erase(legs_.begin() + first + 1, legs_.begin() + first + 1 + count);
  spread(rules, route, first, first);
}

// The legs from `first` to `last` are new. Their times spread both ways, until a window absorbs them.
void RouteClock::spread(const RouteRules& rules, std::span<const CustomerIndex> route, std::int32_t first,
                        std::int32_t last) {
  const std::int32_t size = count_of(route);
  const auto place = [&](std::int32_t at) { return at < 0 || at == size ? rules.legs().depot() : route[at]; };
  for (std::int32_t leg = first; leg <= last; ++leg)
    legs_[leg].drive = rules.minutes().from(place(leg - 1))[place(leg)];
  for (std::int32_t leg = first; leg < size; ++leg) {
    const Timing& stop = rules.timing(route[leg]);
    const double ready = std::max(legs_[leg].ready + legs_[leg].drive, stop.earliest) + stop.duration;
    if (std::exchange(legs_[leg + 1].ready, ready) == ready && leg >= last) break;
  }
  for (std::int32_t leg = last; leg > 0; --leg) {
    const Timing& stop = rules.timing(route[leg - 1]);
    const double due = std::min(legs_[leg].due - legs_[leg].drive - stop.duration, stop.latest);
    if (std::exchange(legs_[leg - 1].due, due) == due && leg <= first) break;
  }
}

}  // namespace hazroute
