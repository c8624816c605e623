// The minutes or the distances between all places, unrounded: a limit may be met exactly, and must then hold.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace hazroute {

class ExactLegs {
 public:
  using Measurer = double (*)(const Instance& instance, CustomerIndex from, CustomerIndex to);

  ExactLegs() = default;
  // Takes time and memory quadratic in the customers.
  ExactLegs(const Instance& instance, Measurer measure);

  [[nodiscard]] bool empty() const { return legs_.empty(); }
  // By place, with the depot last.
  [[nodiscard]] const double* from(CustomerIndex place) const { return legs_.data() + place * places_; }
  [[nodiscard]] const double* to(CustomerIndex place) const {
    return (reversed_legs_.empty() ? legs_ : reversed_legs_).data() + place * places_;
  }

 private:
  std::ptrdiff_t places_ = 0;
  std::vector<double> legs_;
  std::vector<double> reversed_legs_;
};

}  // namespace hazroute
