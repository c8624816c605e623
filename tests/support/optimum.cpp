#include "support/optimum.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <vector>

#include "model/distance.hpp"
#include "packing/strong/exact_search.hpp"

namespace hazroute::test {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

Tour members_of(std::uint32_t set) {
  Tour customers;
  for (CustomerIndex customer = 0; set >> customer != 0; ++customer) {
    if ((set >> customer & 1U) != 0) customers.push_back(customer);
  }
  return customers;
}

double shortest_route(const Instance& instance, Tour customers) {
  Load load;
  for (const CustomerIndex customer : customers) load += instance.customers[customer].demand;
  if (load > instance.vehicles.front().capacity) return never;
  double shortest = never;
  do {
    shortest = std::min(shortest, plan_distance(instance, Plan{{Route{customers, {}}}}));
  } while (std::next_permutation(customers.begin(), customers.end()));
  return shortest;
}

bool packs(const Grid& grid, const Tour& customers) {
  Lot lot(grid);
  lot.assign(customers);
  std::int64_t area = 0;
  for (const Piece& piece : lot.pieces()) area += area_of(piece);
  if (area > grid.area()) return false;
  Work work;
  Spots spots;
  const Verdict verdict = exact_search(lot, 100'000'000'000, work, spots);
  if (verdict == Verdict::not_found) throw std::runtime_error("A load is too large for brute force.");
  return verdict == Verdict::packed;
}

// The sets of the cheapest partition.
std::vector<std::uint32_t> best_partition(const std::vector<double>& costs) {
  std::vector<double> best(costs.size(), never);
  std::vector<std::uint32_t> last(costs.size());
  best[0] = 0;
  for (std::uint32_t set = 1; set < costs.size(); ++set) {
    for (std::uint32_t part = set; part != 0; part = (part - 1) & set) {
      if (costs[part] + best[set ^ part] >= best[set]) continue;
      best[set] = costs[part] + best[set ^ part];
      last[set] = part;
    }
  }
  if (best.back() == never) throw std::runtime_error("The instance has no plan.");
  std::vector<std::uint32_t> parts;
  for (auto set = static_cast<std::uint32_t>(costs.size() - 1); set != 0; set ^= last[set])
    parts.push_back(last[set]);
  return parts;
}

}  // namespace

// A load is only decided once the cheapest partition wants it.
double optimal_distance(const Instance& instance) {
  const Cargo cargo(instance);
  const Grid grid(instance, cargo);
  std::vector<double> costs(std::size_t{1} << instance.customers.size());
  for (std::uint32_t set = 1; set < costs.size(); ++set)
    costs[set] = shortest_route(instance, members_of(set));
  while (true) {
    double total = 0;
    for (const std::uint32_t part : best_partition(costs)) {
      // Its subsets come first: they are quicker to refute, and each refutes all that hold it.
      for (std::uint32_t subset = 1; subset <= part && costs[part] != never; ++subset) {
        if ((subset & part) != subset || packs(grid, members_of(subset))) continue;
        for (std::uint32_t set = subset; set < costs.size(); set = (set + 1) | subset) costs[set] = never;
      }
      total += costs[part];
    }
    if (total != never) return total;
  }
}

}  // namespace hazroute::test
