// The loop's operators by hand, and the loop against its rules.
#include "memetic/loop.hpp"

#include <algorithm>
#include <set>

#include <gtest/gtest.h>

#include "memetic/broken_pairs.hpp"
#include "memetic/order_crossover.hpp"
#include "memetic/tournament.hpp"
#include "routing/giant_tour.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

Population with_costs(const std::vector<std::int64_t>& costs) {
  Population population;
  for (const std::int64_t cost : costs)
    population.put(population.size(), {population.size(), {0, Cost(cost)}},
                   std::vector(population.size(), 0));
  return population;
}

void run_to_the_end(const Problem& problem, const Parameters& parameters, EventLog& log) {
  MemeticLoop loop(problem, parameters, Random(1), std::nullopt, &log);
  while (!loop.finished()) loop.step();
}

TEST(OrderCrossover, KeepsTheSliceAndFillsFromTheLeft) {
  const Tour first{0, 1, 2, 3, 4, 5, 6};
  const Tour second{4, 6, 2, 0, 5, 3, 1};
  EXPECT_EQ(order_crossover(first, second, 2, 4), (Tour{6, 0, 2, 3, 4, 5, 1}));
  EXPECT_EQ(order_crossover(first, second, 0, 0), (Tour{0, 4, 6, 2, 5, 3, 1}));
  EXPECT_EQ(order_crossover({0}, {0}, 0, 0), Tour{0});
}

TEST(BrokenPairs, CountsNeighboursThatWereParted) {
  // {1, 2} and {3, 4} are parted; {2, 3} only changed direction.
  EXPECT_EQ(broken_positions({0, 1, 2, 3, 4}, {0, 1, 3, 2, 4}), (std::vector{1, 3}));
  EXPECT_EQ(broken_pairs({0, 1, 2, 3}, {3, 2, 1, 0}), 0);
  EXPECT_EQ(broken_pairs({0, 1, 2, 3}, {1, 3, 0, 2}), 3);
}

TEST(BrokenPairs, OnRoutesIgnoreTheirOrderAndDirection) {
  const Plan plan = plan_of({{0, 1, 2}, {3, 4}});
  EXPECT_EQ(broken_pairs(plan, plan_of({{4, 3}, {0, 1, 2}})), 0);
  const Plan parted = plan_of({{0, 1}, {2}, {3}, {4}});
  EXPECT_EQ(broken_positions(plan, parted), (std::vector{1, 3}));
  EXPECT_EQ(broken_pairs(plan, parted), 2);
  EXPECT_EQ(broken_pairs(parted, plan), 2);
}

TEST(Delta, MovesAfterMoreThanMVerdictsOfOneKindAndStaysInRange) {
  Delta delta(0, 1, 4);
  std::vector<std::int32_t> values;
  for (const char verdict : std::string("--+-++++++-")) {
    delta.count(verdict == '+');
    values.push_back(delta.value());
  }
  EXPECT_EQ(values, (std::vector{0, 0, 0, 0, 1, 1, 2, 2, 2, 2, 1}));
  EXPECT_FALSE(delta.admits(1));
  EXPECT_TRUE(delta.admits(2));
  EXPECT_EQ(Delta(9, 1, 1).value(), 0);
}

TEST(Tournament, FavoursMembersByRank) {
  // Of the three pairs, the best member wins two and the middle one wins one.
  const Population population = with_costs({30, 10, 20});
  Random random(1);
  std::array<std::int32_t, 3> wins{};
  for (std::int32_t round = 0; round < 3000; ++round) ++wins.at(tournament(population, random).winner.id);
  EXPECT_EQ(wins[0], 0);
  EXPECT_NEAR(wins[1], 2000, 100);
}

TEST(Population, ReplacesOnlyInTheWorseHalfWhereExcessVehiclesRankLast) {
  Population population = with_costs({50, 10, 40, 20, 30});
  population.put(1, {5, {1, Cost(10)}}, std::vector(5, 0));
  Random random(1);
  std::set<std::int32_t> slots;
  for (std::int32_t round = 0; round < 100; ++round)
    slots.insert(population.random_slot_of_worse_half(random));
  EXPECT_EQ(slots, (std::set{0, 1}));
}

TEST(MemeticLoop, ItsEventsFollowTheRulesOfPopulationManagement) {
  const Problem problem(drawn_instance(1, 12, true));
  EventLog log;
  run_to_the_end(problem, {}, log);

  std::vector<MemberJoined> slots = log.all<MemberJoined>();
  ASSERT_EQ(slots.size(), 20);
  const std::vector<ChildJudged> children = log.all<ChildJudged>();
  ASSERT_EQ(children.size(), 400);
  Fitness best = slots[0].score.fitness;
  std::int32_t delta = 0;
  std::set<std::int32_t> changes;
  for (const ChildJudged& child : children) {
    ASSERT_EQ(violations_of(problem.instance(), child.plan), "");
    EXPECT_EQ(child.id, child.generation * 20 + child.number);
    EXPECT_EQ(child.delta, delta);
    std::int32_t nearest = 99;
    for (const MemberJoined& member : slots) {
      nearest = std::min(nearest, broken_pairs(giant_tour(member.plan), giant_tour(child.plan)));
    }
    ASSERT_EQ(child.replaced_slot.has_value(), nearest > delta);
    if (child.replaced_slot) {
      MemberJoined& replaced = slots[*child.replaced_slot];
      EXPECT_GT(
          std::count_if(slots.begin(), slots.end(),
                        [&](const MemberJoined& one) { return one.score.fitness <= replaced.score.fitness; }),
          10);
      replaced = {child.id, 0, false, child.score, child.plan};
    }
    changes.insert(child.next_delta - delta);
    delta = child.next_delta;
    best = std::min(best, child.score.fitness);
  }
  EXPECT_EQ(changes, (std::set{-1, 0, 1}));
  EXPECT_EQ(log.all<BestFound>().back().score.fitness, best);
}

TEST(MemeticLoop, KeepsARefusedChildAsTheAnswer) {
  const Problem problem(drawn_instance(1, 12, true));
  EventLog log;
  run_to_the_end(problem, {.start = StartKind::random, .delta_start = 10, .delta_patience = 1000}, log);
  EXPECT_EQ(log.all<ChildJudged>().at(log.all<BestFound>().back().id - 20).replaced_slot, std::nullopt);
  EXPECT_TRUE(log.all<RoutesMerged>().empty());
}

TEST(MemeticLoop, WalksMakeShorterFirstMembersThanRandomTours) {
  std::vector<Point> line;
  line.reserve(30);
  for (std::int32_t place = 1; place <= 30; ++place) line.push_back({static_cast<double>(place), 0});
  const Problem problem(customers_at(line, 30));
  const auto second_member = [&](StartKind start) {
    EventLog log;
    run_to_the_end(problem, {.start = start, .generations = 1, .population = 2}, log);
    return log.all<MemberJoined>().at(1).score.cost;
  };
  EXPECT_LT(second_member(StartKind::walks), 120);  // To each end and back, at worst.
  EXPECT_GT(second_member(StartKind::savings), 120);
}

TEST(MemeticLoop, AdmitsEveryChildWithoutPopulationManagement) {
  EventLog log;
  run_to_the_end(Problem(drawn_instance(1, 5, false)), {.population_management = false}, log);
  for (const ChildJudged& child : log.all<ChildJudged>())
    EXPECT_TRUE(child.replaced_slot && child.next_delta == 0);
}

TEST(MemeticLoop, TakesInABetterMigrantButNoCopy) {
  const Problem problem(drawn_instance(1, 20, true));
  EventLog solved;
  run_to_the_end(problem, {}, solved);
  const Plan migrant = solved.all<BestFound>().back().plan;

  EventLog log;
  MemeticLoop loop(problem, {.generations = 1, .population = 3}, Random(1), std::nullopt, &log);
  loop.welcome({migrant, migrant});
  while (!loop.finished()) loop.step();
  ASSERT_EQ(log.all<MemberJoined>().size(), 4);
  EXPECT_TRUE(log.all<MemberJoined>()[3].migrant);
  EXPECT_EQ(log.all<BestFound>().at(1).plan, migrant);
}

}  // namespace
}  // namespace hazroute::test
