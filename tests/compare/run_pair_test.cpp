#include "features/compare/state/run_pair.hpp"

#include <gmock/gmock.h>

#include "compare/visit.hpp"
#include "features/compare/state/run_words.hpp"

namespace hazroute::web {
namespace {

using testing::ElementsAre;

TEST(RunPair, StartsTheOtherPresetBesideALoneRunAndListsWhatDiffers) {
  Visit visit;
  visit.open(small());
  visit.workspace.solve(Showing::live);
  RunPair& pair = visit.comparison.pair;
  pair.take_up_screen();
  EXPECT_EQ(pair.run(0), visit.workspace.run());
  EXPECT_EQ(run_name(*pair.run(1)), "tuned · seed 1");

  const std::vector<Counterpart> counterparts = counterparts_of(*pair.run(0));
  pair.start(1, visit.workspace.subject(), counterparts.at(2).setup);
  visit.browser.work_until_idle();
  const std::vector<FigureRow> rows = differences(*pair.run(0), *pair.run(1));
  ASSERT_EQ(rows.size(), 1);
  EXPECT_THAT(rows[0].cells, ElementsAre("Population management", "on", "off"));
  EXPECT_EQ(pair.runs().size(), 3);
  pair.forget(1);
  EXPECT_EQ(pair.runs().size(), 2);
  EXPECT_FALSE(pair.can_forget(1));
}

TEST(RunPair, ShowsAtEachMomentWhatARunOfThatWorkFinds) {
  Visit visit;
  solve_twice(visit);
  RunPair& pair = visit.comparison.pair;
  EXPECT_EQ(pair.run(0)->setup().spec.seed, 1);
  EXPECT_EQ(pair.best_so_far(1).plan, visit.workspace.best_plan());
  for (const std::int32_t side : {0, 1}) {
    const Moment& moment = pair.run(side)->timeline().moments()[30];
    pair.seek(pair.scale().share_of(static_cast<double>(moment.work) + 0.5));
    const RunResult shorter =
        solve(Problem(small()), pair.run(side)->setup().spec, {.limits = {.work = moment.work + 1}});
    EXPECT_EQ(*pair.best_so_far(side).plan, shorter.plan);
  }
}

TEST(RunPair, CountsLegsInEitherDirection) {
  const Plan one{{{{0, 1, 2}}, {{3}}}};
  EXPECT_EQ(own_legs(one, {{{{3}}, {{2, 1, 0}}}}), 0);
  // It lacks 1–2 and depot–0.
  EXPECT_EQ(own_legs(one, {{{{1, 0, 2}}, {{3}}}}), 2);
}

TEST(TimeScale, PutsTheGeometricMeanInTheMiddleOfALogarithmicScale) {
  const TimeScale scale{10, 1000, true};
  EXPECT_DOUBLE_EQ(scale.share_of(100), 0.5);
  EXPECT_DOUBLE_EQ(scale.time_at(0.5), 100);
  EXPECT_THAT(scale.ticks(), ElementsAre(10, 20, 50, 100, 200, 500, 1000));
}

}  // namespace
}  // namespace hazroute::web
