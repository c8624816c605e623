#include "proof/quick_bound.hpp"

#include <algorithm>
#include <numeric>

namespace hazroute::proof {
namespace {

// Each customer is reached by one leg and left by another, and so is the depot for each vehicle.
Amount shortest_legs(const RelaxedProblem& relaxed, std::int32_t vehicles) {
  const Problem& problem = relaxed.problem();
  Amount twice = 0;
  for (CustomerIndex place = 0; place <= relaxed.depot(); ++place) {
    Amount least_in = beyond_any_cost;
    Amount least_out = beyond_any_cost;
    Amount least_both = beyond_any_cost;
    for (CustomerIndex other = 0; other <= relaxed.depot(); ++other) {
      if (other == place) continue;
      const Amount in = problem.legs_to(place)[other];
      const Amount out = problem.legs_from(place)[other];
      least_both = std::min({least_both, least_in + out, in + least_out});
      if (place == relaxed.depot() || other == relaxed.depot()) least_both = std::min(least_both, in + out);
      least_in = std::min(least_in, in);
      least_out = std::min(least_out, out);
    }
    twice += least_both * (place == relaxed.depot() ? vehicles : 1);
  }
  return twice / 2;
}

// From the depot, or to it. A way past other places may be shorter than the leg.
std::vector<Amount> shortest_ways(const Problem& problem, bool outward) {
  std::vector<Amount> ways(problem.depot() + 1, beyond_any_cost);
  Tour open(problem.depot());
  std::iota(open.begin(), open.end(), 0);
  ways.back() = 0;
  for (CustomerIndex reached = problem.depot(); !open.empty(); open.pop_back()) {
    const std::int32_t* legs = outward ? problem.legs_from(reached) : problem.legs_to(reached);
    CustomerIndex* nearest = open.data();
    for (CustomerIndex& other : open) {
      ways[other] = std::min(ways[other], ways[reached] + legs[other]);
      if (ways[other] < ways[*nearest]) nearest = &other;
    }
    reached = std::exchange(*nearest, open.back());
  }
  return ways;
}

// If the customers beyond some distance fill k vehicles, then k routes go that far.
Amount trips_out(const RelaxedProblem& relaxed) {
  std::vector<Amount> trips = shortest_ways(relaxed.problem(), true);
  const std::vector<Amount> back = shortest_ways(relaxed.problem(), false);
  Tour farthest_first(relaxed.customers());
  std::iota(farthest_first.begin(), farthest_first.end(), 0);
  for (const CustomerIndex customer : farthest_first) trips[customer] += back[customer];
  std::stable_sort(farthest_first.begin(), farthest_first.end(),
                   [&trips](CustomerIndex a, CustomerIndex b) { return trips[a] > trips[b]; });
  std::vector<std::int64_t> sums(relaxed.resources().size());
  std::int32_t vehicles = 0;
  Amount distance = 0;
  for (const CustomerIndex customer : farthest_first) {
    std::int32_t needed = 1;
    for (std::size_t index = 0; index < sums.size(); ++index) {
      const Resource& resource = relaxed.resources()[index];
      needed = std::max(needed, resource.vehicles_for(sums[index] += resource.sizes[customer]));
    }
    distance += trips[customer] * (needed - std::exchange(vehicles, needed));
  }
  return distance;
}

}  // namespace

std::int32_t fewest_vehicles(const RelaxedProblem& relaxed) {
  std::int32_t vehicles = 1;
  for (const Resource& resource : relaxed.resources()) {
    const std::int64_t sum = std::accumulate(resource.sizes.begin(), resource.sizes.end(), std::int64_t{0});
    vehicles = std::max(vehicles, resource.vehicles_for(sum));
  }
  return vehicles;
}

Amount quick_bound(const RelaxedProblem& relaxed) {
  const std::int32_t vehicles = fewest_vehicles(relaxed);
  const Amount distance = std::max(shortest_legs(relaxed, vehicles), trips_out(relaxed));
  Amount fixed = beyond_any_cost;
  Amount driving = beyond_any_cost;
  for (const TypeIndex type : relaxed.rules().all_types()) {
    fixed = std::min(fixed, relaxed.fixed_cost(type));
    const bool is_whole = relaxed.cost_of_driving(type, 1) == relaxed.rules().distance_cost(type);
    // A plan's legs are rounded down one by one.
    driving =
        std::min(driving, relaxed.cost_of_driving(type, distance) - (is_whole ? 0 : 4 * relaxed.customers()));
  }
  return fixed * vehicles + std::max<Amount>(driving, 0);
}

}  // namespace hazroute::proof
