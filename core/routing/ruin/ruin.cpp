#include "routing/ruin/ruin.hpp"

#include <algorithm>

namespace hazroute {
namespace {

constexpr double longest_string = 10;
constexpr double split_chance = 0.5;
constexpr double short_middle_chance = 0.3;

std::int32_t one_up_to(double most, Random& random) {
  return 1 + static_cast<std::int32_t>(random.fraction() * most);
}

Gap remove_string(WorkingPlan& working, CustomerIndex customer, double longest, Random& random,
                  Tour& removed) {
  const std::int32_t route = working.route_of(customer);
  const Tour& tour = working.routes()[route].customers;
  const std::int32_t size = count_of(tour);
  const std::int32_t length = one_up_to(std::min<double>(size, longest), random);
  // A split string leaves a stretch in its middle where it is.
  std::int32_t middle = 0;
  if (length > 1 && length < size && random.chance(split_chance)) {
    middle = random.chance(short_middle_chance) ? random.between(1, size - length) : size - length;
  }
  const auto position =
      static_cast<std::int32_t>(std::find(tour.begin(), tour.end(), customer) - tour.begin());
  const std::int32_t span = length + middle;
  const std::int32_t first =
      random.between(std::max(0, position - span + 1), std::min(position, size - span));
  const std::int32_t head = middle == 0 ? length : random.between(1, length - 1);
  working.remove(route, first + head + middle, length - head, removed);
  working.remove(route, first, head, removed);
  return {route, position - first < head + middle / 2 ? first : first + middle};
}

}  // namespace

void ruin(WorkingPlan& working, std::span<const CustomerIndex> around, double mean_length, double mean_count,
          Random& random, Tour& removed, std::vector<Gap>& gaps) {
  gaps.clear();
  const double longest = std::min(longest_string, mean_length);
  std::int32_t strings = one_up_to(std::max(4 * mean_count / (1 + longest) - 1, 2.0), random);
  for (const CustomerIndex customer : around) {
    const std::int32_t route = working.route_of(customer);
    if (route < working.first_open() || working.is_changed(route)) continue;
    gaps.push_back(remove_string(working, customer, longest, random, removed));
    if (--strings == 0) break;
  }
}

}  // namespace hazroute
