#include "proof/prove.hpp"

#include <gmock/gmock.h>

#include "check/checker.hpp"
#include "io/samples.hpp"
#include "model/fleet.hpp"
#include "proof/proof_words.hpp"
#include "proof/quick_bound.hpp"
#include "proof/simplex.hpp"
#include "run/solve.hpp"
#include "support/days.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

Plan searched(const Problem& problem, std::int64_t work) {
  return solve(problem, {preset_settings(Preset::tuned)}, {.limits = {.work = work}}).plan;
}

TEST(Simplex, GoesOnAfterANewColumnANewRowAndAChangedBound) {
  proof::Effort effort(1000, [](std::int64_t /*work*/) { return true; });
  proof::Simplex simplex(effort);
  for (std::int32_t row = 0; row < 3; ++row) {
    simplex.add_row(proof::Sense::equal, 1, {});
    simplex.add_column(5, 2, {{row, 1}});
  }
  simplex.solve();
  EXPECT_DOUBLE_EQ(simplex.objective(), 15);
  // Half of each pair covers all three, but only one pair can be taken.
  for (std::int32_t row = 0; row < 3; ++row) simplex.add_column(6 + row, 2, {{row, 1}, {(row + 1) % 3, 1}});
  simplex.solve();
  EXPECT_DOUBLE_EQ(simplex.objective(), 10.5);
  EXPECT_THAT(simplex.duals(), testing::Pointwise(testing::DoubleEq(), {3.5, 2.5, 4.5}));
  simplex.add_row(proof::Sense::at_most, 1, std::vector<proof::Simplex::Entry>{{3, 1}, {4, 1}, {5, 1}});
  simplex.solve();
  EXPECT_DOUBLE_EQ(simplex.objective(), 11);
  simplex.set_upper(3, 0);
  simplex.solve();
  EXPECT_DOUBLE_EQ(simplex.objective(), 12);
}

TEST(Prove, FindsTheOptimumOfBruteForceWithEveryOptionMixedAndNoPlanToStartFrom) {
  std::int32_t proved = 0;
  for (std::uint32_t seed = 1; seed <= 40; ++seed) {
    const Problem problem(drawn_day(seed, 3 + static_cast<std::int32_t>(seed % 3)));
    const std::optional<double> optimum = optimal_day_cost(problem.instance());
    if (!optimum) continue;
    const Proof proof = prove(problem, {});
    ASSERT_TRUE(proof.optimal && proof.better_plan) << seed;
    EXPECT_NEAR(proof.lower_bound, *optimum, 1e-6 * *optimum) << seed;
    EXPECT_TRUE(check_plan(problem.instance(), *proof.better_plan).empty()) << seed;
    EXPECT_LE(problem.to_distance(Cost(proof::quick_bound(proof::RelaxedProblem(problem)))), *optimum)
        << seed;
    ++proved;
  }
  EXPECT_GE(proved, 20);
}

TEST(Prove, TheBoundOnlyRisesAndNeverPassesAPlanWhereverItIsStopped) {
  const Problem problem(read_sample(sample_named("welcome")));
  const Plan poor = searched(problem, 1);
  std::vector<double> bounds;
  const Proof proof =
      prove(problem, poor, {.keep_going = [&bounds](const Proof& so_far, std::int64_t /*work*/) {
              bounds.push_back(so_far.lower_bound);
              return true;
            }});
  EXPECT_TRUE(proof.optimal);
  EXPECT_NEAR(proof.lower_bound, 219.88, 0.001);
  EXPECT_TRUE(std::is_sorted(bounds.begin(), bounds.end()));
  EXPECT_LE(bounds.back(), proof.lower_bound);
  const Proof cut_short = prove(problem, poor, {.work = 3000});
  EXPECT_FALSE(cut_short.optimal);
  EXPECT_GT(cut_short.lower_bound, 100);
  EXPECT_LT(cut_short.lower_bound, proof.lower_bound);
}

TEST(Prove, SaysWhenNoPlanFitsTheFleet) {
  Instance instance = day_on_a_line();
  instance.vehicles.pop_back();
  const Problem problem(instance);
  const Proof proof = prove(problem, searched(problem, 100));
  EXPECT_TRUE(proof.no_plan_exists);
  EXPECT_FALSE(proof.optimal);
}

TEST(Prove, AHugeUnusedLegMakesNoPlanOptimalThatIsNot) {
  Instance instance = customers_at({{1, 0}, {2, 0}}, 2);
  instance.distances = {0, 1.2, 1.4, 1.4, 0, 1.2, 1.2, 1e12, 0};
  const Proof proof = prove(Problem(instance), Plan{{Route{{0}}, Route{{1}}}});
  EXPECT_LE(proof.lower_bound, 3.6 + 1e-9);
}

TEST(Prove, ALargeInstanceGetsAQuickBound) {
  const Problem problem(drawn_instance(1, 150, false));
  const Plan plan = searched(problem, 1);
  const Proof proof = prove(problem, plan);
  EXPECT_FALSE(proof.optimal);
  EXPECT_THAT(proof.lower_bound / plan_cost(problem.instance(), plan),
              testing::AllOf(testing::Gt(0.4), testing::Lt(1)));
}

TEST(Prove, ItsWordsNeverUnderstateAGap) {
  EXPECT_EQ(optimality_words({.lower_bound = 100}, 102.01), "at most 2.1% above optimal");
  EXPECT_EQ(optimality_words({.lower_bound = 100}, 100.001), "at most 0.01% above optimal");
  EXPECT_EQ(optimality_words({.lower_bound = 100, .optimal = true}, 104), "4.0% above the proved optimum");
  EXPECT_EQ(optimality_words({.lower_bound = 100, .optimal = true}, 100), "proved optimal");
  EXPECT_EQ(optimality_words({}, 100), "");
}

}  // namespace
}  // namespace hazroute::test
