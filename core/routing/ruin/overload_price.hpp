// Where no floor has to be packed, a route may carry too much for a while, at a price. Full routes can then
// trade customers one at a time.
#pragma once

#include <algorithm>
#include <cstdint>

#include "rules/problem.hpp"

namespace hazroute {

// Overloads are those of RouteRules::overload, summed over a plan. Costs are raw.
class OverloadPrice {
 public:
  OverloadPrice() = default;
  // `per_customer` is the price of carrying a mean customer too many.
  OverloadPrice(const Problem& problem, double per_customer)
      : customers_per_unit_(problem.customer_count() / std::max(problem.rules().vehicles_filled(), 1.0) /
                            RouteRules::whole_vehicle),
        per_unit_(per_customer * customers_per_unit_) {}

  // It grows with the square, so that a large plan cannot hoard overload which it will never shed.
  [[nodiscard]] double of(std::int64_t overload) const {
    const auto units = static_cast<double>(overload);
    return per_unit_ * units * (1 + steepness * customers_per_unit_ * units);
  }
  // Of one more unit.
  [[nodiscard]] double margin_at(std::int64_t overload) const {
    return per_unit_ * (1 + 2 * steepness * customers_per_unit_ * static_cast<double>(overload));
  }

 private:
  static constexpr double steepness = 2;

  double customers_per_unit_ = 0;
  double per_unit_ = 0;
};

}  // namespace hazroute
