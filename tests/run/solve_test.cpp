#include "run/solve.hpp"

#include <gmock/gmock.h>

#include "model/error.hpp"
#include "model/random.hpp"
#include "run/island.hpp"
#include "run/ledger.hpp"
#include "run/obstacles.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

RunResult solve_for(const Problem& problem, const RunSpec& spec, std::int64_t work, std::int32_t threads = 1,
                    Listener* listener = nullptr) {
  return solve(problem, spec, {{work}, threads, {}, listener});
}

std::string refusal_of(const Instance& instance) {
  try {
    solve(Problem(instance), {});
  } catch (const InputError& error) {
    return error.what();
  }
  return "solved";
}

std::uint64_t fingerprint(const std::vector<ChildJudged>& children) {
  std::uint64_t hash = 0;
  const auto add = [&](std::int64_t number) { hash = scatter(hash + static_cast<std::uint64_t>(number)); };
  for (const ChildJudged& child : children) {
    add(child.replaced_slot.value_or(-1));
    for (const Route& route : child.plan.routes) {
      for (const CustomerIndex customer : route.customers) add(customer);
      for (const Placement& placement : route.placements) add(placement.x.raw() + 7 * placement.y.raw());
    }
  }
  return hash;
}

// Shared links and lessons replay these runs. A change of any figure here needs a new solver_version.
TEST(Solve, PaperKeepsItsFixedSeedResults) {
  struct Pin {
    bool conflicts;
    double distance;
    std::int64_t work;
    std::uint64_t children;
  };
  for (const Pin& pin : {Pin{false, 579.3885, 17485, 14944367748142942492U},
                         Pin{true, 591.1623, 21989, 9523672730921560749U}}) {
    EventLog log;
    const RunResult result = solve(Problem(drawn_instance(7, 25, pin.conflicts)), {}, {.listener = &log});
    EXPECT_NEAR(result.score.cost, pin.distance, 1e-4);
    EXPECT_EQ(result.record.work, pin.work);
    EXPECT_EQ(fingerprint(log.all<ChildJudged>()), pin.children);
  }
}

TEST(Solve, EveryMixOfPartsGivesValidPlans) {
  for (std::uint32_t mix = 0; mix < 64; ++mix) {
    const Instance drawn = drawn_instance(mix, 1 + static_cast<std::int32_t>(scatter(mix) % 20), true);
    const Problem problem(mix % 3 == 0 ? with_one_way_streets(drawn, mix) : drawn);
    const auto bit = [&](std::uint32_t at) { return static_cast<std::uint8_t>((mix >> at) & 1U); };
    RunSpec spec;
    spec.settings.parameters = {.start = StartKind{bit(0)},
                                .crossover = CrossoverKind{bit(1)},
                                .split = SplitKind{bit(2)},
                                .improvement = ImprovementKind{bit(3)},
                                .packer = PackerKind{bit(4)},
                                .route_pool = mix % 5 < 2,
                                .generations = 3,
                                .population = 3,
                                .local_search_rate = 0.5,
                                .improve_start = bit(5) == 1};
    EventLog log;
    EXPECT_EQ(violations_of(problem.instance(), solve_for(problem, spec, 40'000, 1, &log).plan), "") << mix;
    for (const ChildJudged& child : log.all<ChildJudged>()) {
      EXPECT_EQ(violations_of(problem.instance(), child.plan), "") << mix;
    }
  }
}

TEST(Solve, HandlesOneCustomerTwoAndManyAtOnePlace) {
  EXPECT_EQ(solve(Problem(customers_at({{3, 4}}, 1)), {}).score.cost, 10);
  EXPECT_EQ(solve(Problem(customers_at({{3, 4}, {6, 0}}, 2)), {}).score.cost, 16);
  EXPECT_EQ(solve(Problem(customers_at(std::vector<Point>(6, {3, 4}), 3)), {}).score.cost, 20);
  EXPECT_EQ(solve(Problem(customers_at({{0, 0}, {0, 0}}, 1)), {}).score.vehicles, 2);
}

TEST(Solve, ALongerRunExtendsAShorterOneHoweverItIsSliced) {
  const Problem problem(drawn_instance(2, 25, true));
  EventLog shorter;
  solve_for(problem, {}, 5000, 1, &shorter);
  EventLog longer;
  Island island(problem, {}, 0, &longer);
  for (std::int64_t until = 0; until < 9000; until += 7) island.advance(until);
  std::vector<Event> events = longer.events();
  ASSERT_GT(events.size(), shorter.events().size());
  std::erase_if(events, [](const Event& event) { return event.work >= 5000; });
  EXPECT_TRUE(events == shorter.events());
}

TEST(Solve, ARunStoppedAtOnceStillHasAPlanThatItsRecordRepeats) {
  const Problem problem(drawn_instance(3, 60, true));
  for (const std::int32_t islands : {1, 3}) {
    for (const std::int64_t patience : {0, 20'000}) {
      const RunSpec spec{.islands = islands};
      const RunResult stopped =
          solve(problem, spec,
                {{}, islands, [&](const RunProgress& progress) { return progress.work < patience; }});
      const RunResult repeated = solve_for(problem, spec, stopped.record.work);
      EXPECT_EQ(repeated.plan, stopped.plan);
      EXPECT_EQ(repeated.record, stopped.record);
    }
  }
  EXPECT_EQ(solve(problem, {}, {{std::nullopt, 0.0}}).plan.routes.empty(), false);
  EXPECT_EQ(violations_of(problem.instance(), solve_for(problem, {}, 0).plan), "");
}

TEST(Solve, IslandsSwapMembersAlikeOnAnyNumberOfThreads) {
  const Problem problem(drawn_instance(4, 80, false));
  RunSpec spec{.islands = 2};
  spec.settings.parameters.generations = 0;
  std::array<EventLog, 2> logs;
  const RunResult alone = solve_for(problem, spec, epoch_work + 20'000, 1, logs.data());
  const RunResult together = solve_for(problem, spec, epoch_work + 20'000, 2, &logs[1]);
  EXPECT_EQ(alone.plan, together.plan);
  EXPECT_TRUE(logs[0].events() == logs[1].events());
  EXPECT_TRUE(logs[0].all<MemberJoined>().back().migrant);
}

TEST(Solve, CarriesOnFromAStartingPlan) {
  const Problem problem(drawn_instance(5, 25, true));
  const Plan start = solve(problem, {}).plan;
  EXPECT_EQ(solve_for(problem, {.start = start}, 1).plan, start);
}

TEST(Solve, ReturnsAPlanOverTheFleetLimitAsInfeasible) {
  Instance instance = customers_at({{1, 0}, {2, 0}, {3, 0}}, 2);
  instance.vehicles.front().count = 2;
  EXPECT_EQ(fleet_shortfall(instance), std::nullopt);
  instance.vehicles.front().count = 1;
  const RunResult result = solve(Problem(instance), {});
  EXPECT_FALSE(result.feasible);
  EXPECT_EQ(result.score.vehicles, 2);
  EXPECT_THAT(fleet_shortfall(instance).value_or(""), HasSubstr("weight alone needs 2, and the fleet has 1"));
}

TEST(Ledger, CountsOnlyWhatEveryIslandHasReached) {
  const auto found = [](std::int64_t work, std::int64_t cost) {
    return Event{work, BestFound{0, {{0, Cost(cost)}}}};
  };
  Ledger ledger(2, 100);
  ledger.report(1, 90, false, {found(10, 7), found(60, 5)});
  EXPECT_EQ(ledger.best(), nullptr);
  ledger.report(0, 60, false, {found(20, 6)});
  EXPECT_EQ(ledger.best()->score.fitness.cost, Cost(6));
  ledger.stop();
  ledger.report(0, 95, false, {found(70, 1)});
  EXPECT_EQ(ledger.work(), 60);
  EXPECT_EQ(ledger.best()->score.fitness.cost, Cost(6));
  EXPECT_EQ(ledger.take_events().size(), 1);
}

TEST(Obstacles, NameTheCustomerAndTheCause) {
  const auto second_with = [](const std::vector<Item>& items, std::int64_t weight = 1) {
    Instance instance = floor_with(10, 20, {sized(1, 1), sized(1, 1)});
    keep_apart(instance, 0, 1, 3);
    instance.conflicts.push_back({2, 3, ConflictKind::total});
    instance.customers[1].items = items;
    instance.customers[1].demand = whole_load(weight);
    return refusal_of(instance);
  };
  const auto says = [](const char* cause) { return AllOf(HasSubstr("customer \"c1\""), HasSubstr(cause)); };
  EXPECT_THAT(second_with({}, 101), says("weight of 101 is more than a vehicle's capacity of 100"));
  EXPECT_THAT(second_with({sized(11, 11)}), says("11 × 11 is larger than the floor of 10 × 20"));
  EXPECT_THAT(second_with({sized(20, 10)}), says("would fit turned"));
  EXPECT_THAT(second_with({sized(1, 1, {2}), sized(1, 1, {3})}),
              says("\"C\" and \"D\" are in total conflict"));
  EXPECT_THAT(second_with({sized(4, 9, {0}), sized(4, 9, {1})}), says("with their safety distance of 3"));
  EXPECT_THAT(second_with(std::vector(201, sized(1, 1))), says("201 items cannot fit together"));
  EXPECT_EQ(second_with({sized(10, 20, {2, 3})}, 100), "solved");
  // These four make a pinwheel, which no shelves can.
  EXPECT_THAT(second_with({sized(6, 8), sized(4, 12), sized(6, 8), sized(4, 12)}),
              AllOf(says("the shelf packer could not load"), HasSubstr("tuned")));
}

TEST(Obstacles, PaperSaysWhichOptionItDoesNotSupport) {
  Instance instance = floor_with(10, 10, {sized(1, 2)});
  instance.rotation = true;
  EXPECT_THAT(refusal_of(instance), HasSubstr("paper does not support rotation."));
  instance.rotation = false;
  instance.unloading_order = true;
  EXPECT_THAT(refusal_of(instance), HasSubstr("paper does not support an unloading order"));
}

}  // namespace
}  // namespace hazroute::test
