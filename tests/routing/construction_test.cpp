// The ways to a first plan: savings, Split, cutting and repair.
#include <algorithm>

#include <gtest/gtest.h>

#include "model/distance.hpp"
#include "model/random.hpp"
#include "packing/shelf_cache.hpp"
#include "routing/cutting.hpp"
#include "routing/giant_tour.hpp"
#include "routing/loaded_route.hpp"
#include "routing/savings.hpp"
#include "routing/split.hpp"
#include "run/starting_plan.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using Tours = std::vector<Tour>;

struct Workshop {
  explicit Workshop(const Instance& instance) : problem(instance) { trace.on = true; }

  Plan savings() {
    Plan trips;
    for (const CustomerIndex customer : all_customers(problem.instance())) {
      trips.routes.push_back(route_alone(problem, packer, customer));
    }
    replayed = tours_of(trips);
    Savings savings(problem, packer, work, trace, trips);
    while (!savings.finished()) {
      if (const auto merge = savings.step()) join_routes(replayed, merge->from, merge->to);
    }
    EXPECT_EQ(savings.cost(), problem.fitness(savings.plan()).cost);
    return savings.plan();
  }
  Plan repaired(const Plan& plan) {
    return repair(problem, packer, work, sift_starting_plan(problem.instance(), plan));
  }

  Problem problem;
  Work work;
  Trace trace;
  ShelfCache packer{problem.instance(), problem.cargo(), work};
  Tours replayed;
};

// Customer i stands at (10 (i + 1), 0), so joining i and j saves 20 (min(i, j) + 1).
Instance along_a_road(const std::vector<Item>& items, std::int64_t capacity) {
  Instance instance = floor_with(10, 10, items);
  instance.vehicles.front().capacity = whole_load(capacity);
  for (const CustomerIndex at : all_customers(instance))
    instance.customers[at].position = {10.0 * (at + 1), 0};
  return instance;
}

TEST(Savings, MergesTheLargestSavingFirstWhileTheWeightAllows) {
  Workshop shop(along_a_road(std::vector(4, sized(1, 1)), 2));
  EXPECT_EQ(tours_of(shop.savings()), (Tours{{0, 1}, {2, 3}}));
  EXPECT_EQ(shop.problem.to_distance(shop.trace.merges[0].saving), 60);
  EXPECT_EQ(shop.trace.merges[1].outcome, MergeOutcome::refused);
}

TEST(Savings, SkipsAMergeThatDoesNotPack) {
  Workshop shop(along_a_road({sized(10, 4), sized(10, 4), sized(6, 6), sized(6, 6)}, 10));
  EXPECT_EQ(tours_of(shop.savings()), (Tours{{0, 3}, {1, 2}}));
  EXPECT_EQ(shop.trace.merges[0].outcome, MergeOutcome::unpacked);
}

TEST(Savings, MergesAtALossOnlyToMeetTheFleetLimit) {
  Instance instance = customers_at({{}, {}}, 2);
  instance.distances = {0, 1, 1, 1, 0, 9, 1, 9, 0};
  EXPECT_EQ(Workshop(instance).savings().routes.size(), 2);
  instance.vehicles.front().count = 1;
  EXPECT_EQ(Workshop(instance).savings().routes.size(), 1);
}

TEST(Savings, ItsMergesRebuildItsValidPlan) {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    const Instance drawn = drawn_instance(seed, 30, true);
    Workshop shop(seed % 2 == 0 ? drawn : with_one_way_streets(drawn, seed));
    const Plan plan = shop.savings();
    EXPECT_EQ(violations_of(shop.problem.instance(), plan), "");
    EXPECT_EQ(shop.replayed, tours_of(plan));
  }
}

TEST(Savings, JoiningTurnsRoutesRound) {
  Tours routes{{1, 2}, {7}, {3, 4}};
  join_routes(routes, 1, 4);
  EXPECT_EQ(routes, (Tours{{2, 1, 4, 3}, {7}}));
}

TEST(Split, BeatsFillingEachVehicleInTurn) {
  // {0, 1} and {2} cost 40 + 60; {0} and {1, 2} cost 20 + 60.
  Workshop shop(along_a_road(std::vector(3, sized(1, 1)), 2));
  EXPECT_EQ(split(shop.problem, {0, 1, 2}, shop.work, shop.trace), (Tours{{0}, {1, 2}}));
  EXPECT_EQ(shop.trace.split.value().arcs.size(), 5);
}

double cheapest_cuts_by_brute_force(const Problem& problem, const Tour& tour) {
  double cheapest = 1e18;
  for (std::uint32_t cuts = 0; cuts < 1U << (tour.size() - 1); ++cuts) {
    double distance = 0;
    Tour route;
    for (std::size_t at = 0; at < tour.size(); ++at) {
      route.push_back(tour[at]);
      if (at + 1 < tour.size() && ((cuts >> at) & 1U) == 0) continue;
      distance += problem.rules().freight(route).weight > problem.instance().vehicles.front().capacity
                      ? 1e18
                      : route_distance(problem.instance(), route);
      route.clear();
    }
    cheapest = std::min(cheapest, distance);
  }
  return cheapest;
}

TEST(Split, MatchesBruteForce) {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    Instance instance = drawn_instance(seed, 1 + static_cast<std::int32_t>(seed % 11), false);
    instance.vehicles.front().capacity = whole_load(50);
    Workshop shop(seed % 2 == 0 ? instance : with_one_way_streets(instance, seed));
    Tour tour = all_customers(instance);
    Random(seed).shuffle(tour);
    Plan plan;
    for (const Tour& route : split(shop.problem, tour, shop.work, shop.trace)) plan.routes.push_back({route});
    EXPECT_EQ(giant_tour(plan), tour);
    EXPECT_NEAR(plan_distance(shop.problem.instance(), plan),
                cheapest_cuts_by_brute_force(shop.problem, tour), 1e-4);
  }
}

TEST(Cutting, MovesTheCustomersOfAnUnpackedRouteToTheFirstRouteThatTakesThem) {
  // Split gives {0}, {1, 2}, {3, 4}, and 3 and 4 do not pack. 3 then joins 0; 4 finds both routes full.
  Workshop shop(along_a_road({sized(1, 1), sized(1, 1), sized(1, 1), sized(6, 6), sized(6, 6)}, 2));
  const Plan plan = Cutting(shop.problem, shop.packer, shop.work, shop.trace).plan({0, 1, 2, 3, 4});
  EXPECT_EQ(tours_of(plan), (Tours{{0, 3}, {1, 2}, {4}}));
  EXPECT_EQ(violations_of(shop.problem.instance(), plan), "");
  EXPECT_EQ(shop.trace.unpacked_routes, std::vector{2});
  EXPECT_EQ(shop.trace.reassignments.at(1).refusals, std::vector(2, RouteRefusal::weight));
}

TEST(Repair, LeavesAValidPlanAloneEvenIfShelvesWouldLoadItOtherwise) {
  Workshop shop(along_a_road({sized(1, 1)}, 2));
  const Plan plan{{{{0}, {{0, 0, whole_length(5), whole_length(5)}}}}};
  EXPECT_EQ(shop.repaired(plan), plan);
}

TEST(Repair, DropsStrangersAndPutsMissingCustomersWhereTheyAddLeast) {
  Workshop shop(customers_at({{10, 0}, {10, 10}, {0, 10}, {-10, -10}}, 3));
  EXPECT_EQ(tours_of(shop.repaired({{{{3, 99}}, {{}}, {{0, -1, 2, 0, 3}}}})), (Tours{{3}, {0, 1, 2}}));
}

TEST(Repair, MendsEveryKindOfEdit) {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    Instance instance = drawn_instance(seed, 30, true);
    const Plan before = Workshop(instance).savings();
    instance.vehicles.front().capacity = whole_load(70);
    instance.conflicts[0].distance = whole_length(5);
    instance.customers[3].items.clear();
    instance.customers[4].items = {sized(20, 30), sized(1, 1)};
    instance.customers.resize(seed % 2 == 0 ? 25 : 31, {"new", {}, whole_load(5), {sized(4, 4)}});
    EXPECT_NE(violations_of(instance, before), "");
    EXPECT_EQ(violations_of(instance, Workshop(instance).repaired(before)), "");
  }
}

}  // namespace
}  // namespace hazroute::test
