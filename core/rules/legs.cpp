#include "rules/legs.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/distance.hpp"

namespace hazroute {
namespace {

// A power of two that keeps every leg below 2³⁰, at any vehicle's price, so that two legs add up within 32
// bits.
double scale_for(const Instance& instance) {
  // Between positions, no leg is longer than the way round by the depot.
  double longest = 0;
  for (CustomerIndex place = 0; place <= depot_index(instance); ++place) {
    longest = std::max(longest, 2 * leg_distance(instance, depot_index(instance), place) +
                                    (instance.rounding == Rounding::none ? 0 : 2));
  }
  for (const double distance : instance.distances) longest = std::max(longest, distance);
  const double leg = longest;
  for (const Vehicle& vehicle : instance.vehicles)
    longest = std::max({longest, leg * vehicle.distance_cost, vehicle.fixed_cost / 16});
  int exponent = 0;
  std::frexp(longest, &exponent);
  return std::ldexp(1.0, std::min(30 - exponent, 900));
}

}  // namespace

Legs::Legs(const Instance& instance) : places_(depot_index(instance) + 1), scale_(scale_for(instance)) {
  const bool mirrored = instance.distances.empty();
  legs_.resize(static_cast<std::size_t>(places_) * places_);
  for (CustomerIndex from = 0; from < places_; ++from) {
    for (CustomerIndex to = mirrored ? from : 0; to < places_; ++to) {
      const auto cost = static_cast<std::int32_t>(leg_distance(instance, from, to) * scale_);
      legs_[from * places_ + to] = cost;
      if (mirrored) legs_[to * places_ + from] = cost;
    }
  }
  if (!mirrored) reverse_if_asymmetric();
}

void Legs::reverse_if_asymmetric() {
  std::vector<std::int32_t> reversed(legs_.size());
  for (CustomerIndex from = 0; from < places_; ++from) {
    for (CustomerIndex to = 0; to < places_; ++to) reversed[to * places_ + from] = legs_[from * places_ + to];
  }
  if (reversed != legs_) reversed_legs_ = std::move(reversed);
}

Cost Legs::to_cost(double distance) const {
  return Cost(static_cast<std::int64_t>(std::min(distance * scale_, 0x1p62)));
}

}  // namespace hazroute
