#include "memetic/order_crossover.hpp"

#include <utility>

#include "routing/giant_tour.hpp"

namespace hazroute {

Tour order_crossover(const Tour& first, const Tour& second, std::int32_t from, std::int32_t to) {
  std::vector<bool> kept(first.size());
  for (std::int32_t at = from; at <= to; ++at) kept[first[at]] = true;
  Tour child = first;
  std::int32_t at = 0;
  for (const CustomerIndex customer : second) {
    if (kept[customer]) continue;
    if (at == from) at = to + 1;
    child[at++] = customer;
  }
  return child;
}

Offspring OrderCrossover::child(const Plan& first, const Plan& second) {
  const Tour tour = giant_tour(first);
  // The slice keeps off both ends of the tour, if the tour is long enough to have a middle.
  const std::int32_t margin = count_of(tour) > 2 ? 1 : 0;
  std::int32_t from = random_.between(margin, count_of(tour) - 1 - margin);
  std::int32_t to = random_.between(margin, count_of(tour) - 1 - margin);
  if (from > to) std::swap(from, to);
  if (trace_.on) trace_.slice = {from, to};
  return {splitter_.plan(order_crossover(tour, giant_tour(second), from, to))};
}

}  // namespace hazroute
