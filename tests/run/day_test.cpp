// Solving with opening hours, shifts and mixed fleets.
#include <gmock/gmock.h>

#include "analysis/load_answer.hpp"
#include "analysis/move_stop.hpp"
#include "check/checker.hpp"
#include "model/fleet.hpp"
#include "run/left_over.hpp"
#include "run/obstacles.hpp"
#include "run/solve.hpp"
#include "support/days.hpp"
#include "support/input_text.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

RunResult solve_day(const Instance& instance, std::int64_t work = 20'000, std::optional<Plan> start = {},
                    Listener* listener = nullptr) {
  return solve(Problem(instance), {.settings = preset_settings(Preset::tuned), .start = std::move(start)},
               {.limits = {work}, .listener = listener});
}

std::string day_refusal(const Instance& instance) {
  return refusal_of([&] { solve_day(instance); });
}

TEST(Day, FindsTheOptimumWithEveryOptionMixed) {
  std::int32_t compared = 0;
  for (std::uint32_t seed = 1; seed <= 30; ++seed) {
    const Instance instance = drawn_day(seed, 4 + static_cast<std::int32_t>(seed % 2));
    const std::optional<double> optimum = optimal_day_cost(instance);
    if (!optimum) continue;
    ++compared;
    const RunResult result = solve_day(instance);
    EXPECT_TRUE(result.feasible) << seed;
    EXPECT_NEAR(result.score.cost, *optimum, 1e-6) << seed;
  }
  EXPECT_GE(compared, 15);
}

TEST(Day, EveryChildAndEveryRepairedPlanKeepsEveryRule) {
  std::int32_t children = 0;
  for (std::uint32_t seed = 1; seed <= 12; ++seed) {
    Instance instance = drawn_day(seed, 14);
    if (refusal_of([&] { check_obstacles(instance, Cargo(instance)); }) != "accepted") continue;
    EventLog log;
    const Plan plan = solve_day(instance, 25'000, {}, &log).plan;
    for (const ChildJudged& child : log.all<ChildJudged>()) {
      const std::vector<Violation> violations = check_plan(instance, child.plan);
      ASSERT_TRUE(violations.empty() || only_lacks_vehicles(violations))
          << seed << violations_of(instance, child.plan);
      ++children;
    }
    // The run checks its own result.
    for (Customer& customer : instance.customers) customer.service_time += 10;
    if (refusal_of([&] { check_obstacles(instance, Cargo(instance)); }) == "accepted") {
      EXPECT_EQ(giant_tour(solve_day(instance, 10, plan).plan).size(), 14U);
    }
  }
  EXPECT_GT(children, 50);
}

TEST(Day, PaysForTheLargerVehicleOnlyWhereThatIsCheaper) {
  Instance instance = day_on_a_line();
  EXPECT_EQ(solve_day(instance).score.cost, 100 + 60);
  instance.vehicles[0].count = 2;
  EXPECT_EQ(solve_day(instance).score.cost, 60 + 20);
}

TEST(Day, NamesASiteThatCannotBeServedWithTheCause) {
  Instance instance = day_on_a_line();
  instance.depot.window = {480, 600};
  instance.customers[2].window = {400, 500};
  EXPECT_THAT(day_refusal(instance),
              AllOf(HasSubstr("\"C\""), HasSubstr("closes at 08:20"), HasSubstr("reaches it at 08:30")));
  instance.customers[2].window = {590, 700};
  EXPECT_THAT(day_refusal(instance), HasSubstr("back at 10:20, after the depot closes at 10:00"));
  instance = day_on_a_line();
  instance.customers[2].demand = whole_load(3);
  instance.vehicles[1].max_duration = 50;
  EXPECT_THAT(day_refusal(instance), AllOf(HasSubstr("with \"van\", its weight of 3"),
                                           HasSubstr("with \"truck\", a trip to it alone takes 1 h")));
}

TEST(Day, ThePaperSaysThatItDoesNotSupportIt) {
  const auto by_paper = [](const Instance& instance) {
    return refusal_of([&] { solve(Problem(instance), {}); });
  };
  Instance instance = day_on_a_line();
  EXPECT_THAT(by_paper(instance), HasSubstr("do not support several types of vehicle"));
  instance.vehicles = {{.capacity = whole_load(3)}};
  instance.customers[0].window = {0, 100};
  EXPECT_THAT(by_paper(instance), HasSubstr("do not support opening hours"));
}

// The one van can reach A and B in time, or C alone.
TEST(Day, LeavesTheFewestSitesOverAndSaysWhy) {
  Instance instance = day_on_a_line();
  instance.vehicles = {{.capacity = whole_load(3), .count = 1}};
  instance.customers[2].position = {-20, 0};
  for (Customer& customer : instance.customers) customer.window = {0, 25};
  const RunResult result = solve_day(instance);
  EXPECT_FALSE(result.feasible);
  const std::vector<LeftOver> sites = left_over(instance, result.plan);
  ASSERT_EQ(sites.size(), 1U);
  EXPECT_EQ(sites[0].customer, 2);
  EXPECT_THAT(sites[0].why, HasSubstr("would be too late for the opening hours"));
}

TEST(Day, WhyNotTogetherKnowsTimeAndType) {
  Instance instance = day_on_a_line();
  EXPECT_EQ(why_not_together(instance, {0, 1, 2}).route.type, 1);
  instance.customers[1].window = {0, 20};
  instance.customers[0].service_time = 5;
  EXPECT_THAT(why_not_together(instance, {0, 1}).route.customers, ElementsAre(1, 0));
  instance.customers[0].window = {0, 10};
  const LoadAnswer late = why_not_together(instance, {0, 1});
  EXPECT_EQ(late.hindrance, Hindrance::hours);
  EXPECT_TRUE(late.proved);
  EXPECT_THAT(late.detail,
              testing::AllOf(testing::StartsWith("In the order"), HasSubstr("after closing time")));
  instance.customers[0].vehicles = {0};
  instance.customers[2].vehicles = {1};
  EXPECT_EQ(why_not_together(instance, {0, 2}).hindrance, Hindrance::access);
}

TEST(MoveStop, SaysWhatItCostsOrWhatForbidsIt) {
  const Instance instance = day_on_a_line();
  const Plan plan{{{{0, 1}, {}, 0}, {{2}, {}, 1}}};
  const StopMove onto_truck = move_stop(instance, Cargo(instance), plan, 1, 1);
  EXPECT_EQ(onto_truck.added_cost, -20);
  EXPECT_EQ(violations_of(instance, onto_truck.plan.value()), "");
  const StopMove onto_van = move_stop(instance, Cargo(instance), plan, 2, 0);
  EXPECT_FALSE(onto_van.plan);
  EXPECT_THAT(onto_van.hindrance, HasSubstr("carries 3, over the capacity of 2"));
}

TEST(MoveStop, APinnedStopStaysWithItsNeighbourThoughAnotherPlanIsShorter) {
  Instance instance = customers_at({{10, 0}, {11, 0}, {-10, 0}}, 2);
  Plan plan = move_stop(instance, Cargo(instance), {{{{0, 1}}, {{2}}}}, 0, 1).plan.value();
  EXPECT_EQ(pin_stop(instance, plan, 0), 2);
  EXPECT_EQ(violations_of(instance, plan), "");
  EXPECT_EQ(solve_day(instance, 20'000, plan).score.cost, 40 + 22);
}

}  // namespace
}  // namespace hazroute::test
