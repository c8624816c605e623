#include "memetic/broken_pairs.hpp"

#include <algorithm>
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

std::vector<std::int32_t> broken_positions(const Plan& a, const Plan& b) {
  std::int32_t customers = 0;
  for (const Route& route : b.routes) customers += count_of(route.customers);
  std::vector<CustomerIndex> next_in_b(customers, -1);
  for (const Route& route : b.routes) {
    const Tour& tour = route.customers;
    for (std::int32_t at = 0; at + 1 < count_of(tour); ++at) next_in_b[tour[at]] = tour[at + 1];
  }
  std::vector<std::int32_t> broken;
  std::int32_t start = 0;
  for (const Route& route : a.routes) {
    const Tour& tour = route.customers;
    for (std::int32_t at = 0; at + 1 < count_of(tour); ++at) {
      if (next_in_b[tour[at]] != tour[at + 1] && next_in_b[tour[at + 1]] != tour[at])
        broken.push_back(start + at);
    }
    start += count_of(tour);
  }
  return broken;
}

std::int32_t broken_pairs(const Plan& a, const Plan& b) {
  return count_of(a.routes.size() <= b.routes.size() ? broken_positions(a, b) : broken_positions(b, a));
}

}  // namespace hazroute
