// Binary tournament: the better of two members drawn at random becomes a parent.
#pragma once

#include "memetic/population.hpp"

namespace hazroute {

struct Contest {
  const Member& winner;
  const Member& loser;
};

// The two are different members, so the worst member never wins. A sole member meets itself.
inline Contest tournament(const Population& population, Random& random) {
  if (population.size() == 1) return {population[0], population[0]};
  const std::int32_t slot = random.below(population.size());
  const Member& one = population[slot];
  const Member& other = population[(slot + random.between(1, population.size() - 1)) % population.size()];
  return ranks_before(one, other) ? Contest{one, other} : Contest{other, one};
}

}  // namespace hazroute
