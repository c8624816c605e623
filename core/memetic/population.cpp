#include "memetic/population.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace hazroute {

bool ranks_before(const Member& a, const Member& b) {
  return a.fitness != b.fitness ? a.fitness < b.fitness : a.id < b.id;
}

void Population::put(std::int32_t slot, Member member, std::vector<std::int32_t> distances) {
  if (slot == size()) {
    members_.emplace_back();
    distances_.emplace_back();
    for (std::vector<std::int32_t>& row : distances_) row.resize(members_.size());
  }
  members_[slot] = std::move(member);
  distances.resize(members_.size());
  distances[slot] = 0;
  for (std::int32_t other = 0; other < size(); ++other) {
    sum_of_distances_ += distances[other] - std::exchange(distances_[other][slot], distances[other]);
  }
  distances_[slot] = std::move(distances);
}

double Population::mean_distance() const {
  return size() < 2 ? 0 : 2 * static_cast<double>(sum_of_distances_) / (size() * (size() - 1.0));
}

std::vector<std::int32_t> Population::ranking() const {
  std::vector<std::int32_t> slots(members_.size());
  std::iota(slots.begin(), slots.end(), 0);
  std::sort(slots.begin(), slots.end(),
            [&](std::int32_t a, std::int32_t b) { return ranks_before(members_[a], members_[b]); });
  return slots;
}

std::int32_t Population::random_slot_of_worse_half(Random& random) const {
  return size() == 1 ? 0 : ranking()[random.between((size() + 1) / 2, size() - 1)];
}

}  // namespace hazroute
