// The members of one island, each in a slot that it keeps until it is replaced.
#pragma once

#include <vector>

#include "memetic/events.hpp"
#include "model/random.hpp"

namespace hazroute {

struct Member {
  MemberId id = 0;
  Fitness fitness{};
  Plan plan{};
  Tour giant_tour{};
};

// The fitter; of two equals, the older.
bool ranks_before(const Member& a, const Member& b);

class Population {
 public:
  [[nodiscard]] std::int32_t size() const { return count_of(members_); }
  [[nodiscard]] const Member& operator[](std::int32_t slot) const { return members_[slot]; }

  // Into that slot, or the next free one if `slot` is size(). `distances` are those to the member in each
  // slot.
  void put(std::int32_t slot, Member member, std::vector<std::int32_t> distances);

  // Over all pairs of members; 0 for one member.
  [[nodiscard]] double mean_distance() const;
  // The slots, from the best member to the worst.
  [[nodiscard]] std::vector<std::int32_t> ranking() const;
  // With an odd size, the middle member is safe, unless it is the only one.
  [[nodiscard]] std::int32_t random_slot_of_worse_half(Random& random) const;

 private:
  std::vector<Member> members_;
  std::vector<std::vector<std::int32_t>> distances_;  // Between the members of two slots.
  std::int64_t sum_of_distances_ = 0;
};

}  // namespace hazroute
