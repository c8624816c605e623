#include <gmock/gmock.h>

#include "io/read_instance.hpp"
#include "model/random.hpp"
#include "run/island.hpp"
#include "run/solve.hpp"
#include "support/optimum.hpp"
#include "support/paths.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

RunSpec tuned(std::uint32_t seed = 1) { return {preset_settings(Preset::tuned), seed}; }

// Every plan of the run must be valid, not only the last.
RunResult solve_tuned(const Instance& instance, std::int64_t work, const RunSpec& spec = tuned()) {
  EventLog log;
  RunResult result = solve(Problem(instance), spec, {{work}, 1, {}, &log});
  Instance unlimited = instance;
  unlimited.vehicles.front().count.reset();
  for (const ChildJudged& child : log.all<ChildJudged>()) EXPECT_EQ(violations_of(unlimited, child.plan), "");
  for (const BestFound& best : log.all<BestFound>()) EXPECT_EQ(violations_of(unlimited, best.plan), "");
  return result;
}

TEST(Tuned, FindsTheOptimumOfAFewCustomersWithConflicts) {
  for (std::uint32_t seed = 1; seed <= 20; ++seed) {
    Instance instance = drawn_instance(seed, 4 + static_cast<std::int32_t>(seed % 4), true);
    instance.vehicles.front().length = whole_length(32);
    EXPECT_NEAR(solve_tuned(instance, 20'000).score.cost, optimal_distance(instance), 1e-6) << seed;
  }
}

TEST(Tuned, KeepsEveryRuleInEveryVariant) {
  for (std::uint32_t seed = 0; seed < 12; ++seed) {
    Instance instance = drawn_instance(seed, 20, true);
    instance.vehicles.front().capacity = whole_load(200);
    instance.rotation = seed % 2 == 0;
    instance.unloading_order = seed % 3 != 0;
    instance.service = seed % 3 == 1 ? Service::collection : Service::delivery;
    instance.customers[3].items.clear();
    instance.customers[4].items[0].rotatable = false;
    instance.customers[5].items[0].width += Length(seed % 4 == 0 ? 1 : 0);
    if (seed >= 8) instance = with_one_way_streets(instance, seed);
    EXPECT_TRUE(solve_tuned(instance, 30'000).feasible) << seed;
  }
}

TEST(Tuned, BeatsThePaperWhereTheFloorBinds) {
  Instance instance = drawn_instance(7, 25, true);
  instance.vehicles.front().capacity = whole_load(1000);
  EXPECT_LT(solve_tuned(instance, 60'000).score.cost, solve(Problem(instance), {}).score.cost);
}

TEST(Tuned, FillsAFleetThatHasNoRoomToSpare) {
  // The weights are those of six vehicles, each cut in four.
  Random random(5);
  Instance instance = drawn_instance(5, 24, false);
  std::int32_t left = 0;
  for (std::int32_t customer = 0; customer < 24; ++customer) {
    if (customer % 4 == 0) left = 100;
    const std::int32_t weight = customer % 4 == 3 ? left : random.between(15, 30);
    left -= weight;
    instance.customers[customer].demand = whole_load(weight);
    instance.customers[customer].items.clear();
  }
  instance.vehicles.front().count = 6;
  EXPECT_TRUE(solve_tuned(instance, 300'000).feasible);
  instance.vehicles.front().count = 3;
  const RunResult over = solve_tuned(instance, 100'000);
  EXPECT_FALSE(over.feasible);
  EXPECT_EQ(over.score.fitness.excess_vehicles, count_of(over.plan.routes) - 3);
}

TEST(Tuned, HandlesOneCustomerAndManyAtOnePlace) {
  EXPECT_DOUBLE_EQ(solve_tuned(customers_at({{3, 4}}, 1), 2000).score.cost, 10);
  EXPECT_DOUBLE_EQ(solve_tuned(customers_at(std::vector<Point>(150, {3, 4}), 2), 20'000).score.cost, 750);
  EXPECT_DOUBLE_EQ(solve_tuned(customers_at(std::vector<Point>(9, {0, 0}), 4), 5000).score.cost, 0);
}

TEST(Tuned, TakesTheSamePathHoweverItIsSliced) {
  const Problem problem(drawn_instance(2, 20, true));
  EventLog whole;
  EventLog sliced;
  Island(problem, tuned(), 0, &whole).advance(40'000);
  Island island(problem, tuned(), 0, &sliced);
  for (std::int64_t until = 100; until <= 40'000; until += 100) island.advance(until);
  EXPECT_GT(whole.all<ChildJudged>().size(), 3U);
  EXPECT_TRUE(whole.events() == sliced.events());
}

TEST(Tuned, ReachesPublishedCosts) {
  for (const auto& [name, cost] :
       {std::pair{"iori/2l_cvrp0102.txt", 278.73}, {"cvrplib/A-n32-k5.vrp", 784}}) {
    const std::optional<std::string> path = data_path(name);
    if (!path) GTEST_SKIP() << "HAZROUTE_DATA does not name the public files.";
    EXPECT_NEAR(solve_tuned(read_instance(read_file(*path), name), 200'000).score.cost, cost, 0.01);
  }
}

}  // namespace
}  // namespace hazroute::test
