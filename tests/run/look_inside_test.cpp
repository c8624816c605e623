#include "run/look_inside.hpp"

#include <gtest/gtest.h>

#include "model/error.hpp"
#include "run/island.hpp"
#include "run/solve.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

TEST(LookInside, MeetsTheVeryChildThatTheRunMadeWithEitherPreset) {
  const Problem problem(drawn_instance(1, 12, true));
  for (const Preset preset : {Preset::paper, Preset::tuned}) {
    const RunSpec spec{preset_settings(preset)};
    EventLog log;
    solve(problem, spec, {.limits = {40'000}, .listener = &log});
    const ChildJudged child = log.all<ChildJudged>().at(2);
    const MemberInside inside = look_inside(problem, spec, child.id);
    EXPECT_EQ(inside.judged, child);
    EXPECT_EQ(count_of(inside.residents), spec.settings.parameters.population);
    EXPECT_EQ(inside.trace.ruins.empty(), preset == Preset::paper);
    EXPECT_EQ(inside.trace.moves.empty(), preset == Preset::tuned);
    EXPECT_TRUE(inside.trace.merges.empty());
  }
}

TEST(LookInside, RunsTheOtherIslandsForTheirMigrants) {
  const Problem problem(drawn_instance(4, 80, false));
  RunSpec spec{.islands = 2};
  spec.settings.parameters.generations = 0;
  EventLog log;
  solve(problem, spec, {.limits = {epoch_work + 20'000}, .threads = 2, .listener = &log});
  const MemberJoined migrant = log.all<MemberJoined>().back();
  ASSERT_TRUE(migrant.migrant);
  EXPECT_EQ(look_inside(problem, spec, migrant.id).joined, migrant);
}

TEST(LookInside, RefusesAMemberPastTheEndOfTheRun) {
  const Problem problem(drawn_instance(1, 4, false));
  EXPECT_TRUE(look_inside(problem, {}, 419).judged);
  EXPECT_THROW(look_inside(problem, {}, 420), InputError);
}

}  // namespace
}  // namespace hazroute::test
