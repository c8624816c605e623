// Inside one generation: what the steps say and show, and how the visitor gets to them.
#include <algorithm>
#include <set>

#include <gmock/gmock.h>

#include "features/inside/state/inspection.hpp"
#include "features/inside/state/run_until.hpp"
#include "model/random.hpp"
#include "state/workspace.hpp"
#include "support/fake_browser.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::web::inside {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Wording wording_of(const Instance& instance) { return {std::make_shared<Instance>(instance), {}}; }

Walkthrough walkthrough_of(const Instance& instance, const RunSpec& spec, MemberId member) {
  return {wording_of(instance), {look_inside(Problem(instance), spec, member), spec.settings.parameters}};
}

std::vector<std::string> titles_of(const Walkthrough& walkthrough) {
  std::vector<std::string> titles;
  for (const Part& part : walkthrough.parts()) titles.push_back(part.title);
  return titles;
}

std::vector<Slide> slides_of(const Walkthrough& walkthrough, std::string_view title) {
  std::vector<Slide> slides;
  for (const Part& part : walkthrough.parts()) {
    if (part.title != title) continue;
    for (const auto& step : part.steps) slides.push_back(step());
  }
  return slides;
}

std::vector<Tour> without_empty(std::vector<Tour> routes) {
  std::erase(routes, Tour());
  std::sort(routes.begin(), routes.end());
  return routes;
}

// With the depot, the corners of a rectangle: sides 3 and 4, diagonals 5. A vehicle takes two of them.
Instance corners() { return test::customers_at({{3, 0}, {3, 4}, {0, 4}}, 2); }

TEST(InsideWalkthrough, TellsTheSavingsWithTheirNumbers) {
  const Walkthrough walkthrough = walkthrough_of(corners(), {}, 0);
  EXPECT_THAT(titles_of(walkthrough), ElementsAre("Savings", "Population"));
  const std::vector<Slide> slides = slides_of(walkthrough, "Savings");
  EXPECT_THAT(slides.at(0).sentence, HasSubstr("3 single trips of 24.00"));
  EXPECT_EQ(slides.at(1).sentence,
            "Driving from c1 straight to c2 saves 5.00 + 4.00 − 3.00 = 6.00, which leaves 2 routes of 18.00 "
            "in all.");
  EXPECT_THAT(slides.at(2).sentence,
              HasSubstr("would save 3.00 + 5.00 − 4.00 = 4.00, but together they weigh 3"));
}

TEST(InsideWalkthrough, TellsSplitNodeByNode) {
  const Walkthrough walkthrough = walkthrough_of(corners(), {}, 1);
  const std::vector<Slide> slides = slides_of(walkthrough, "Split");
  ASSERT_EQ(slides.size(), 5);
  const auto& last_node = std::get<SplitFigure>(slides[3].figure);
  EXPECT_EQ(last_node.candidates.size(), 2);
  // Any two corners together cost 12, so the dearer end of the tour rides with the middle.
  const std::array<std::string, 3> with_this_one_alone{"18.00", "22.00", "20.00"};
  EXPECT_EQ(last_node.labels.back(), std::min(with_this_one_alone.at(last_node.tour.front()),
                                              with_this_one_alone.at(last_node.tour.back())));
  EXPECT_EQ(slides[3].map.routes, slides[4].map.routes);
}

TEST(InsideWalkthrough, EachPartOfAChildEndsWhereTheNextBegins) {
  const Instance instance = test::drawn_instance(3, 20, true);
  std::set<std::int32_t> search_lines;
  std::int32_t reassigned = 0;
  for (MemberId member = 20; member < 32; ++member) {
    const MemberInside inside = look_inside(Problem(instance), {}, member);
    const Walkthrough walkthrough(wording_of(instance), {inside, {}});
    ASSERT_THAT(titles_of(walkthrough),
                ElementsAre("Tournaments", "OX", "Split", "Cutting", "Local search", "Population"));

    const std::vector<Slide> crossing = slides_of(walkthrough, "OX");
    Tour child;
    for (const Gene& gene : std::get<GeneFigure>(crossing.back().figure).rows[2].genes) {
      if (gene.ink != Ink::blank) child.push_back(gene.customer);
    }
    EXPECT_EQ(child, inside.trace.split.value().giant_tour);

    const std::vector<Slide> cutting = slides_of(walkthrough, "Cutting");
    if (cutting.size() > 1) {
      ++reassigned;
      EXPECT_FALSE(cutting[1].floor.value().story.steps.back().placed);
      EXPECT_EQ(without_empty(cutting[cutting.size() - 2].map.routes),
                without_empty(tours_of(inside.trace.unimproved.value())));
    }

    std::vector<Tour> routes = tours_of(inside.trace.unimproved.value());
    for (const Slide& slide : slides_of(walkthrough, "Local search")) {
      search_lines.insert(slide.line);
      if (slide.line >= 2 && slide.line <= 4) routes = slide.map.routes;
      if (slide.line == 5) {
        EXPECT_FALSE(slide.floor.value().story.steps.back().placed);
      }
    }
    EXPECT_EQ(without_empty(routes), without_empty(tours_of(inside.judged.value().plan)));

    const std::vector<Slide> admission = slides_of(walkthrough, "Population");
    const std::vector<Gene>& genes = std::get<GeneFigure>(admission[0].figure).rows[0].genes;
    const std::vector<std::int32_t>& pairs = inside.judged.value().broken_pairs;
    EXPECT_EQ(std::count_if(genes.begin(), genes.end(), [](const Gene& gene) { return gene.broken_after; }),
              *std::min_element(pairs.begin(), pairs.end()));
  }
  EXPECT_GT(reassigned, 0);
  EXPECT_EQ(search_lines, (std::set{0, 2, 3, 4, 5, 6}));
}

TEST(InsideWalkthrough, SaysWhenDeltaRises) {
  // Unimproved children of random tours are all new, so the second is one more than M = 1.
  const Instance instance = test::drawn_instance(3, 20, true);
  RunSpec spec;
  spec.settings.parameters = {.local_search_rate = 0, .delta_patience = 1};
  EXPECT_EQ(slides_of(walkthrough_of(instance, spec, 20), "Population").back().sentence,
            "That makes 1 acceptance, not more than M = 1, so Δ stays 0.");
  EXPECT_EQ(slides_of(walkthrough_of(instance, spec, 21), "Population").back().sentence,
            "That makes 2 acceptances, more than M = 1, so Δ rises from 0 to 1 and the count restarts.");
}

TEST(InsideWalkthrough, TellsRuinAndRecreateForTuned) {
  const RunSpec spec{preset_settings(Preset::tuned)};
  const Walkthrough walkthrough =
      walkthrough_of(test::drawn_instance(3, 15, true), spec, spec.settings.parameters.population);
  EXPECT_THAT(titles_of(walkthrough),
              ElementsAre("Tournaments", "Route exchange", "Ruin and recreate", "Population"));
  const Slide ruined = slides_of(walkthrough, "Ruin and recreate").at(1);
  EXPECT_FALSE(ruined.map.marked.empty());
  EXPECT_EQ(giant_tour(plan_of(ruined.map.routes)).size() + ruined.map.marked.size(), 15);
}

TEST(InsideWalkthrough, TellsCrowdingAsTheLoopDidIt) {
  const Instance instance = test::drawn_instance(3, 25, true);
  const RunSpec spec{preset_settings(Preset::tuned)};
  std::set<bool> verdicts;
  for (MemberId member = 4; member < 16; ++member) {
    const MemberInside inside = look_inside(Problem(instance), spec, member);
    const ChildJudged& child = inside.judged.value();
    const std::vector<Slide> slides =
        slides_of({wording_of(instance), {inside, spec.settings.parameters}}, "Population");
    std::int64_t strokes = 0;
    for (const GeneRow& row : std::get<GeneFigure>(slides.at(0).figure).rows) {
      strokes =
          std::max<std::int64_t>(strokes, std::count_if(row.genes.begin(), row.genes.end(),
                                                        [](const Gene& gene) { return gene.broken_after; }));
    }
    EXPECT_EQ(strokes, *std::min_element(child.broken_pairs.begin(), child.broken_pairs.end()));
    EXPECT_THAT(slides.at(2).sentence, HasSubstr(child.replaced_slot ? "replaces" : "rejected"));
    EXPECT_THAT(slides.at(3).sentence, testing::EndsWith(" " + std::to_string(child.next_delta) + "."));
    verdicts.insert(child.replaced_slot.has_value());
  }
  EXPECT_EQ(verdicts.size(), 2);
}

TEST(InsideWalkthrough, EveryStepOfEveryMixOfPartsHasASentenceAndALine) {
  for (std::uint32_t mix = 0; mix < 64; ++mix) {
    const Instance instance =
        test::drawn_instance(mix, 1 + static_cast<std::int32_t>(scatter(mix) % 9), true);
    const auto bit = [&](std::uint32_t at) { return static_cast<std::uint8_t>((mix >> at) & 1U); };
    RunSpec spec;
    spec.settings.parameters = {StartKind{bit(0)}, CrossoverKind{bit(1)}, SplitKind{bit(2)},
                                ImprovementKind{bit(3)}, PackerKind{bit(4)}};
    spec.settings.parameters.population = mix % 3 == 0 ? 1 : 2;
    spec.settings.parameters.local_search_rate = 0.7;
    spec.settings.parameters.population_management = bit(5) == 1;
    if (mix % 7 < 3) spec.settings.parameters.admission = AdmissionKind::crowding;
    if (mix % 5 == 0) spec.start = Plan();
    for (MemberId member = 0; member < 4; ++member) {
      Walkthrough walkthrough = walkthrough_of(instance, spec, member);
      for (std::int32_t step = 0; step < walkthrough.step_count(); ++step) {
        walkthrough.seek(step);
        ASSERT_EQ(walkthrough.slide().sentence.back(), '.') << mix;
        ASSERT_LT(walkthrough.slide().line, count_of(walkthrough.parts()[walkthrough.part()].code)) << mix;
      }
    }
  }
}

TEST(InsideWalkthrough, OrdersTheClassesAndLoadsThemInTurn) {
  using test::sized;
  Instance instance =
      test::floor_with(20, 20, {sized(2, 2, {1}), sized(2, 2, {0}), sized(2, 2, {2}), sized(2, 2)});
  test::keep_apart(instance, 0, 1, 3);
  const std::vector<Slide> slides =
      slides_of(Walkthrough(wording_of(instance), {{0, 1, 2, 3}}, 0), "Class order");
  ASSERT_EQ(slides.size(), 5);
  EXPECT_EQ(slides[2].sentence,
            "Next is class C (0 conflicts), passing over class B because of a conflict with class A.");
  EXPECT_EQ(slides[2].floor.value().step, 2);
  EXPECT_EQ(std::get<ClassFigure>(slides[4].figure).order, (std::vector{0, 2, 1}));
  EXPECT_EQ(slides[4].floor.value().step, 4);
}

TEST(InsideWording, ASumSaysWhenItsRoundedFiguresDoNotAddUp) {
  const Wording say(std::make_shared<Instance>(corners()), {.distance = "km"});
  EXPECT_EQ(say.sum({55.54, 106.34}, 161.88), "55.5 + 106.3 ≈ 161.9 km");
  EXPECT_EQ(say.sum({1200, 30, -15.5}, 1214.5), "1,200.0 + 30.0 − 15.5 = 1,214.5 km");
}

TEST(InsideWalkthrough, PlaysToTheEndAndStops) {
  Walkthrough walkthrough = walkthrough_of(corners(), {}, 0);
  walkthrough.play();
  for (std::int32_t second = 0; second < 100; ++second) walkthrough.advance(1);
  EXPECT_TRUE(walkthrough.at_end());
  EXPECT_FALSE(walkthrough.playing());
  walkthrough.seek(-5);
  EXPECT_EQ(walkthrough.step(), 0);
}

class InsideTheRun : public testing::Test {
 protected:
  InsideTheRun() {
    browser.on_message = [this](WorkerId worker, std::span<const std::uint8_t> message) {
      workspace.pool().deliver(worker, message);
      workspace.update();
      inspection.update();
    };
    workspace.open(subject_of(test::drawn_instance(1, 12, true)), setup_of(Preset::paper));
    workspace.solve(Showing::paused);
  }

  test::FakeBrowser browser;
  Workspace workspace{browser};
  Player& player = workspace.player();
  Inspection inspection{workspace.pool(), player};
  RunUntil run_until{player};
};

TEST_F(InsideTheRun, OpensTheChildOfTheTimelineAndKeepsThePartForTheNext) {
  browser.work_until_idle();
  player.seek(count_of(player.timeline().merges()) + 20 + 43);
  inspection.open_present_member();
  EXPECT_EQ(inspection.walkthrough(), nullptr);
  browser.work_until_idle();
  ASSERT_NE(inspection.walkthrough(), nullptr);
  EXPECT_EQ(inspection.walkthrough()->title(), "Child 3 of generation 3");

  inspection.walkthrough()->seek_part("Split");
  inspection.open_member(63);
  browser.work_until_idle();
  EXPECT_EQ(inspection.walkthrough()->title(), "Child 4 of generation 3");
  EXPECT_EQ(inspection.walkthrough()->part(), 2);
  EXPECT_EQ(player.moment()->newcomer->id, 63);

  workspace.solve();
  inspection.update();
  EXPECT_FALSE(inspection.is_open());
}

TEST_F(InsideTheRun, OpensAtTheMergeOfTheTimeline) {
  browser.work_until_idle();
  player.seek(3);
  inspection.open_present_member();
  browser.work_until_idle();
  EXPECT_EQ(inspection.walkthrough()->slide().map.routes.size(), 12 - 3);
}

TEST_F(InsideTheRun, RunUntilStopsAtEveryMomentOfItsKindAndNoOther) {
  RunSetup setup = workspace.setup();
  setup.spec.settings.parameters.start = StartKind::random;
  workspace.solve(setup, Showing::paused);
  browser.work_until_idle();
  std::array<std::vector<std::int32_t>, 3> wanted;
  for (const Moment& moment : player.timeline().moments()) {
    if (moment.best->id == moment.newcomer->id) wanted[0].push_back(moment.number);
    if (moment.generation > 0 && !moment.replaced) wanted[1].push_back(moment.number);
    if (moment.next_delta != moment.delta) wanted[2].push_back(moment.number);
  }
  for (const Goal goal : {Goal::new_best, Goal::rejection, Goal::delta_change}) {
    player.seek(0);
    std::vector<std::int32_t> stops;
    do {
      run_until.start(goal);
      if (run_until.update() == RunUntil::Status::reached) stops.push_back(player.position());
    } while (!player.at_end());
    EXPECT_GT(stops.size(), 1);
    EXPECT_EQ(stops, wanted.at(static_cast<std::size_t>(goal)));
  }
}

TEST_F(InsideTheRun, RunUntilWaitsForTheSolverUnlessTheVisitorPauses) {
  run_until.start(Goal::rejection);
  player.pause();
  run_until.update();
  EXPECT_EQ(run_until.goal(), std::nullopt);

  run_until.start(Goal::rejection);
  EXPECT_EQ(run_until.update(), RunUntil::Status::pending);
  browser.work_until_idle();
  EXPECT_EQ(run_until.update(), RunUntil::Status::reached);
  EXPECT_EQ(player.moment()->slot, std::nullopt);
  EXPECT_FALSE(player.playback().playing());
}

}  // namespace
}  // namespace hazroute::web::inside
