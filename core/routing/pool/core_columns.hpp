// Picks the columns of a large covering problem that are worth a search: those of least reduced cost, under
// prices from a subgradient ascent.
#pragma once

#include <vector>

#include "model/work.hpp"
#include "routing/pool/cover.hpp"

namespace hazroute {

class CoreColumns {
 public:
  // Some cover costs `known_cost`. The problem must outlive it.
  CoreColumns(const Cover& cover, double known_cost);

  // Goes on until the work reaches `until` ticks. True when the prices have settled.
  bool ascend(std::int64_t until, Work& work);
  // At most `count`, in the problem's order.
  [[nodiscard]] std::vector<std::int32_t> cheapest(std::int32_t count) const;

 private:
  [[nodiscard]] double reduced_cost(std::int32_t column) const;
  void move_prices();

  const Cover* cover_;
  double known_cost_;
  std::vector<double> prices_;  // Of each row, and then of using a column of each kind.
  std::vector<double> direction_;
  std::vector<std::int32_t> near_;  // The columns that the ascent looks at, renewed now and then.
  std::int32_t moves_ = 0;
};

}  // namespace hazroute
