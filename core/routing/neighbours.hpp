// Each customer's nearest others.
#pragma once

#include <span>
#include <vector>

#include "rules/problem.hpp"

namespace hazroute {

class Neighbours {
 public:
  explicit Neighbours(const Problem& problem);

  // The customer itself, then up to 99 others, nearest first.
  [[nodiscard]] std::span<const CustomerIndex> of(CustomerIndex customer) const {
    return std::span(lists_).subspan(static_cast<std::size_t>(customer) * length_, length_);
  }
  // The mean raw cost of a leg to a near neighbour at another place: the scale of a small change to a plan.
  [[nodiscard]] double near_leg() const { return near_leg_; }
  // Whether all customers share one place. Then only the number of vehicles counts, as in bin packing.
  [[nodiscard]] bool at_one_place() const { return at_one_place_; }

 private:
  std::int32_t length_;
  std::vector<CustomerIndex> lists_;
  double near_leg_ = 0;
  bool at_one_place_ = false;
};

}  // namespace hazroute
