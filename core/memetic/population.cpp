#include "memetic/population.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "memetic/broken_pairs.hpp"

namespace hazroute {

bool ranks_before(const Member& a, const Member& b) {
  return a.fitness != b.fitness ? a.fitness < b.fitness : a.id < b.id;
}

void Population::put(std::int32_t slot, Member member) {
  if (slot == size()) members_.emplace_back();
  members_[slot] = std::move(member);
}

std::vector<std::int32_t> Population::distances_to(const Tour& giant_tour) const {
  std::vector<std::int32_t> distances;
  distances.reserve(members_.size());
  for (const Member& member : members_) distances.push_back(broken_pairs(giant_tour, member.giant_tour));
  return distances;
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
