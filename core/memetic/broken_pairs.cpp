#include "memetic/broken_pairs.hpp"

#include <cstdlib>

namespace hazroute {

std::vector<std::int32_t> broken_positions(const Tour& a, const Tour& b) {
  std::vector<std::int32_t> position_in_b(b.size());
  for (std::int32_t at = 0; at < count_of(b); ++at) position_in_b[b[at]] = at;
  std::vector<std::int32_t> broken;
  broken.reserve(a.size());
  for (std::int32_t at = 0; at + 1 < count_of(a); ++at) {
    if (std::abs(position_in_b[a[at]] - position_in_b[a[at + 1]]) != 1) broken.push_back(at);
  }
  return broken;
}

std::int32_t broken_pairs(const Tour& a, const Tour& b) { return count_of(broken_positions(a, b)); }

}  // namespace hazroute
