// The distances between all places as integer costs, so that every platform adds them up alike.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace hazroute {

class Legs {
 public:
  // Takes time and memory quadratic in the customers.
  explicit Legs(const Instance& instance);

  // The last place.
  [[nodiscard]] CustomerIndex depot() const { return places_ - 1; }
  [[nodiscard]] Cost between(CustomerIndex from, CustomerIndex to) const {
    return Cost(legs_[from * places_ + to]);
  }
  // The raw costs of the legs that leave, or reach, one place; for inner loops.
  [[nodiscard]] const std::int32_t* from(CustomerIndex place) const { return row(legs_, place); }
  [[nodiscard]] const std::int32_t* to(CustomerIndex place) const {
    return row(symmetric() ? legs_ : reversed_legs_, place);
  }
  [[nodiscard]] bool symmetric() const { return reversed_legs_.empty(); }

  // Both are off by rounding; report plan_distance where the figure must be exact.
  [[nodiscard]] double to_distance(Cost cost) const { return static_cast<double>(cost.raw()) / scale_; }
  [[nodiscard]] Cost to_cost(double distance) const;

 private:
  [[nodiscard]] const std::int32_t* row(const std::vector<std::int32_t>& matrix, CustomerIndex place) const {
    return matrix.data() + static_cast<std::ptrdiff_t>(place) * places_;
  }
  void reverse_if_asymmetric();

  std::int32_t places_;
  double scale_;
  std::vector<std::int32_t> legs_;
  std::vector<std::int32_t> reversed_legs_;
};

}  // namespace hazroute
