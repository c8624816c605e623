#include "rules/exact_legs.hpp"

namespace hazroute {

ExactLegs::ExactLegs(const Instance& instance, Measurer measure)
    : places_(depot_index(instance) + 1), legs_(places_ * places_) {
  const bool mirrored = instance.distances.empty() && instance.day.durations.empty();
  if (!mirrored) reversed_legs_.resize(legs_.size());
  for (CustomerIndex from = 0; from < places_; ++from) {
    for (CustomerIndex to = mirrored ? from : 0; to < places_; ++to) {
      (mirrored ? legs_ : reversed_legs_)[to * places_ + from] = legs_[from * places_ + to] =
          measure(instance, from, to);
    }
  }
}

}  // namespace hazroute
