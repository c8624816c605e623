// What a proof asks of an instance: costs that are never too high, and sums that no vehicle can exceed.
#pragma once

#include <deque>
#include <vector>

#include "packing/cache/load_summary.hpp"
#include "proof/column.hpp"
#include "rules/problem.hpp"

namespace hazroute::proof {

// A quantity that adds up over a route. Its numbers stay within 31 bits.
struct Resource {
  std::vector<std::int64_t> sizes{};  // By customer.
  std::int64_t capacity = 1;
  std::vector<std::int64_t> legs{};  // What each leg takes besides, row by row. Empty: nothing.

  [[nodiscard]] std::int32_t vehicles_for(std::int64_t sum) const {
    return static_cast<std::int32_t>((sum + capacity - 1) / capacity);
  }
  // How many vehicles all customers would fill.
  [[nodiscard]] double vehicles_filled() const;
};

class RelaxedProblem {
 public:
  // The problem must outlive it.
  explicit RelaxedProblem(const Problem& problem);

  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] const RouteRules& rules() const { return problem_->rules(); }
  [[nodiscard]] std::int32_t customers() const { return problem_->customer_count(); }
  [[nodiscard]] CustomerIndex depot() const { return problem_->depot(); }

  // All are rounded down.
  [[nodiscard]] Amount fixed_cost(TypeIndex type) const { return rules().cost_of(type, Cost()).raw(); }
  [[nodiscard]] Amount cost_of_driving(TypeIndex type, Amount distance) const;
  [[nodiscard]] Amount leg_cost(TypeIndex type, CustomerIndex from, CustomerIndex to) const {
    return cost_of_driving(type, problem_->leg(from, to).raw());
  }
  [[nodiscard]] Column column_of(Tour customers, TypeIndex type) const;
  // Every plan's cost is a multiple of it. Takes time quadratic in the customers.
  [[nodiscard]] Amount cost_step() const;

  [[nodiscard]] const LoadGauge& gauge(TypeIndex type) const { return gauges_[floor_of_[type]]; }
  [[nodiscard]] Resource weights(TypeIndex type) const;
  [[nodiscard]] Resource areas(TypeIndex type) const;
  // The minutes of its shift, without any waiting; else the length of its route. None if neither is limited.
  [[nodiscard]] std::optional<Resource> lengths(TypeIndex type) const;
  // Those that hold for every type: weight, area, and the packer's dual feasible functions if there is one
  // floor.
  [[nodiscard]] const std::vector<Resource>& resources() const { return resources_; }
  // Whether the same customers can be allowed in one order and not in another.
  [[nodiscard]] bool order_matters() const { return rules().order_matters() || grids_.front().ordered(); }

 private:
  const Problem* problem_;
  std::deque<Grid> grids_;  // A deque, as the gauges point at them.
  std::vector<LoadGauge> gauges_;
  std::vector<std::int32_t> floor_of_;
  std::vector<Resource> resources_;
};

}  // namespace hazroute::proof
