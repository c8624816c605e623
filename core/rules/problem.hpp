// An instance made ready for solving: integer costs between all places, and its cargo. It never changes, so
// islands can share one.
#pragma once

#include <span>
#include <vector>

#include "hazards/cargo.hpp"
#include "model/fitness.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

class Problem {
 public:
  // The instance must be well formed (model/validate.hpp). Takes time and memory quadratic in the customers.
  explicit Problem(Instance instance);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] const Cargo& cargo() const { return cargo_; }
  [[nodiscard]] std::int32_t customer_count() const { return places_ - 1; }
  [[nodiscard]] CustomerIndex depot() const { return places_ - 1; }

  [[nodiscard]] Cost leg(CustomerIndex from, CustomerIndex to) const {
    return Cost(legs_[from * places_ + to]);
  }
  // The raw costs of the legs that leave, or reach, one place; for inner loops.
  [[nodiscard]] const std::int32_t* legs_from(CustomerIndex from) const { return row(legs_, from); }
  [[nodiscard]] const std::int32_t* legs_to(CustomerIndex to) const {
    return row(symmetric() ? legs_ : reversed_legs_, to);
  }
  [[nodiscard]] bool symmetric() const { return reversed_legs_.empty(); }
  [[nodiscard]] Cost route_cost(std::span<const CustomerIndex> customers) const;
  // Off by rounding; report plan_distance where the figure must be exact.
  [[nodiscard]] double to_distance(Cost cost) const { return static_cast<double>(cost.raw()) / scale_; }

  [[nodiscard]] Load demand(CustomerIndex customer) const { return demands_[customer]; }
  [[nodiscard]] Load route_load(std::span<const CustomerIndex> customers) const;
  [[nodiscard]] Load capacity() const { return instance_.vehicle.capacity; }
  // The number of customers when the fleet is unlimited or larger than that.
  [[nodiscard]] std::int32_t fleet_size() const;

  [[nodiscard]] Fitness fitness(const Plan& plan) const;

 private:
  [[nodiscard]] const std::int32_t* row(const std::vector<std::int32_t>& matrix, CustomerIndex place) const {
    return matrix.data() + static_cast<std::ptrdiff_t>(place) * places_;
  }
  void scale_legs();
  void reverse_legs_if_asymmetric();

  Instance instance_;
  Cargo cargo_;
  std::int32_t places_;
  double scale_ = 1;
  std::vector<std::int32_t> legs_;
  std::vector<std::int32_t> reversed_legs_;
  std::vector<Load> demands_;
};

}  // namespace hazroute
