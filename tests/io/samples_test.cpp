// Each sample makes the point that its story claims.
#include "io/samples.hpp"

#include <algorithm>

#include <gmock/gmock.h>

#include "model/fleet.hpp"
#include "packing/loading_story.hpp"
#include "run/solve.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

Instance sample(std::string_view id) { return read_sample(sample_named(id)); }

RunResult solved(const Instance& instance, Preset preset = Preset::tuned, std::int64_t work = 20'000) {
  return solve(Problem(instance), {preset_settings(preset)}, {.limits = {.work = work}});
}

TEST(Samples, EachIsSolvedByItsPreset) {
  const std::vector<Sample> samples = list_samples();
  EXPECT_GE(samples.size(), 8U);
  for (const Sample& one : samples) {
    if (one.added) continue;
    const Instance instance = read_sample(one);
    EXPECT_EQ(instance.name, one.title);
    const std::int64_t work = has_mixed_fleet(instance) ? 50'000 : 1;
    EXPECT_EQ(violations_of(instance, solved(instance, one.preset, work).plan), "") << one.id;
  }
}

TEST(Samples, TheWelcomeRunImprovesMovesDeltaAndRefusesADrum) {
  const Sample welcome = list_samples().front();
  const Problem problem(read_sample(welcome));
  EventLog log;
  const RunResult result =
      solve(problem, {preset_settings(welcome.preset), welcome.seed}, {.listener = &log});
  const std::vector<ChildJudged> children = log.all<ChildJudged>();
  const std::vector<BestFound> bests = log.all<BestFound>();
  EXPECT_GE(
      std::count_if(bests.begin(), bests.end(), [&](const auto& best) { return best.id >= children[0].id; }),
      4);
  EXPECT_TRUE(std::any_of(children.begin(), children.end(),
                          [](const auto& one) { return one.next_delta > one.delta; }));
  EXPECT_TRUE(std::any_of(children.begin(), children.end(),
                          [](const auto& one) { return one.next_delta < one.delta; }));

  const std::vector<LoadingStep> steps =
      loading_story(problem.instance(), problem.cargo(), result.plan.routes[0]).steps;
  const auto refused =
      std::find_if(steps.begin(), steps.end(), [](const auto& step) { return !step.refusals.empty(); });
  ASSERT_NE(refused, steps.end());
  EXPECT_EQ(item_of(problem.instance(), refused->placement).length, whole_length(60));
  EXPECT_EQ(refused->refusals[0].needed, whole_length(100));
}

TEST(Samples, FiveCustomersCostWhatAHandWorksOut) {
  // Round the rectangle of 3 × 4 through A, B and C, and round the triangle of 3, 4 and 5 through D and E.
  EXPECT_EQ(solved(sample("five-customers"), Preset::paper).score.cost, 14 + 12);
}

TEST(Samples, AConflictCostsTheSecondVehicle) {
  for (const char* id : {"extra-vehicle", "total-conflict"}) {
    Instance instance = sample(id);
    EXPECT_EQ(solved(instance).score.vehicles, 2) << id;
    instance.conflicts.clear();
    EXPECT_EQ(solved(instance).score.vehicles, 1) << id;
  }
}

// The next two are answers in the teacher's guide.
TEST(Samples, FortyCentimetresIsTheWidestGapForOneVehicle) {
  Instance instance = sample("extra-vehicle");
  instance.safety_distance = whole_length(40);
  EXPECT_EQ(solved(instance).score.vehicles, 1);
  instance.safety_distance = whole_length(41);
  EXPECT_EQ(solved(instance).score.vehicles, 2);
}

TEST(Samples, ThePackerIsWorthMostOnTheWelcomeRound) {
  const Problem problem(sample("welcome"));
  const auto distance_with = [&](auto part, auto kind) {
    auto settings = preset_settings(Preset::paper);
    settings.parameters.*part = kind;
    return solve(problem, {settings}, {.limits = {.work = 200'000}}).score.cost;
  };
  const double strong = distance_with(&Parameters::packer, PackerKind::strong);
  EXPECT_LT(strong, distance_with(&Parameters::crossover, CrossoverKind::route_exchange));
  EXPECT_LT(strong, distance_with(&Parameters::split, SplitKind::packing_aware));
  EXPECT_LT(strong, distance_with(&Parameters::improvement, ImprovementKind::ruin_recreate));
}

TEST(Samples, PaperInTheGapLetsOneVehicleCarryAFullFloor) {
  EXPECT_EQ(solved(sample("fill-the-gap")).score.vehicles, 1);
}

TEST(Samples, TenPalletsFitOnlyWhenSomeAreTurned) {
  Instance instance = sample("turning-pallets");
  EXPECT_EQ(solved(instance, Preset::tuned, 100'000).score.vehicles, 1);
  instance.rotation = false;
  EXPECT_EQ(solved(instance).score.vehicles, 2);
}

}  // namespace
}  // namespace hazroute::test
