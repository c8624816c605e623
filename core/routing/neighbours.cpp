#include "routing/neighbours.hpp"

#include <algorithm>
#include <utility>

namespace hazroute {

Neighbours::Neighbours(const Problem& problem) : length_(std::min(problem.customer_count(), 100)) {
  constexpr std::int32_t near_rank = 3;
  const std::int32_t count = problem.customer_count();
  std::vector<std::pair<std::int32_t, CustomerIndex>> others(count);
  for (CustomerIndex customer = 0; customer < count; ++customer) {
    const std::int32_t* there = problem.legs_from(customer);
    const std::int32_t* back = problem.legs_to(customer);
    // Ties go by how far the index lies ahead, so that many customers at one place have different neighbours.
    for (CustomerIndex other = 0; other < count; ++other)
      others[other] = {there[other] + back[other], other < customer ? other + count : other};
    others[customer].first = -1;
    const auto end = others.begin() + length_;
    std::partial_sort(others.begin(), end, others.end());
    for (auto other = others.begin(); other != end; ++other) lists_.push_back(other->second % count);

    const auto apart = std::find_if(others.begin(), end, [](const auto& other) { return other.first > 0; });
    const std::int32_t round_trip = apart == end
                                        ? there[problem.depot()] + back[problem.depot()]
                                        : apart[std::min<std::ptrdiff_t>(near_rank, end - apart) - 1].first;
    near_leg_ += 0.5 * round_trip / count;
  }
  near_leg_ = std::max(near_leg_ * problem.rules().mean_distance_cost(), 1.0);
  const std::span<const std::int32_t> legs(problem.legs_from(0), count);
  at_one_place_ = std::all_of(legs.begin(), legs.end(), [](std::int32_t leg) { return leg == 0; });
}

}  // namespace hazroute
