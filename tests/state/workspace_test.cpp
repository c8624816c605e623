#include "state/workspace.hpp"

#include <algorithm>

#include <gmock/gmock.h>

#include "desk.hpp"
#include "io/instance_json.hpp"
#include "model/distance.hpp"
#include "model/error.hpp"
#include "state/scripting.hpp"

namespace hazroute::web {
namespace {

using test::Desk;
using testing::HasSubstr;

double best_distance(const Workspace& workspace) {
  return workspace.best_plan() ? plan_distance(workspace.instance(), *workspace.best_plan()) : -1;
}

std::string two_stops_with(const std::function<void(Instance&)>& change) {
  Instance instance = read_instance_json(test::two_stops);
  change(instance);
  return write_instance_json(instance);
}

void set_distance(Workspace& workspace, std::int64_t distance, bool continues = false) {
  workspace.change({"Distance", continues},
                   [=](Instance& edited) { edited.safety_distance = whole_length(distance); });
}

TEST(Workspace, OpensAFileWithTunedAndTheWelcomeSampleWithPaper) {
  Desk desk;
  desk.workspace.open_sample("welcome");
  EXPECT_EQ(desk.workspace.setup().spec.settings.preset, Preset::paper);
  desk.workspace.open_file(test::two_stops, "round.json");
  EXPECT_EQ(desk.workspace.setup().spec.settings.preset, Preset::tuned);
}

TEST(Workspace, KeepsItsWorkWhenAFileIsRefused) {
  Desk desk;
  desk.solve();
  const auto heavy = [](Instance& one) { one.customers[1].demand = whole_load(3501); };
  const auto wide = [](Instance& one) { one.customers[0].items[0].width = whole_length(241); };
  EXPECT_THROW(desk.workspace.open_file(test::two_stops.substr(0, 90), "cut.json"), InputError);
  EXPECT_THROW(desk.workspace.open_file(two_stops_with(heavy), "heavy.json"), InputError);
  EXPECT_THROW(desk.workspace.open_file(two_stops_with(wide), "wide.json"), InputError);
  EXPECT_EQ(desk.workspace.instance(), read_instance_json(test::two_stops));
  EXPECT_EQ(best_distance(desk.workspace), 16);
}

TEST(Workspace, OffersToOpenAFileWithTooFewVehiclesAndThenSaysSo) {
  Desk desk;
  desk.solve();
  const std::string text = two_stops_with([](Instance& one) {
    one.vehicles.front() = {one.vehicles.front().width, one.vehicles.front().length, whole_load(1000), 1};
  });
  try {
    desk.workspace.open_file(text, "few.json");
    FAIL() << "It was opened.";
  } catch (const ErrorWithOffer& error) {
    EXPECT_FALSE(desk.workspace.instance().vehicles.front().count);
    error.act();
  }
  desk.workspace.solve_with(Preset::paper);
  desk.settle();
  EXPECT_THAT(desk.workspace.trouble(), HasSubstr("few vehicles"));
  EXPECT_FALSE(desk.workspace.run()->best()->feasible);
}

TEST(Workspace, WarnsOfAFileWhoseLegsRoundToNothing) {
  Desk desk;
  desk.solve();
  EXPECT_THAT(desk.workspace.notices().all(), testing::IsEmpty());
  desk.solve(
      "NAME : tiny\nTYPE : CVRP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 10\n"
      "NODE_COORD_SECTION\n1 0 0\n2 0.1 0\n3 0 0.2\nDEMAND_SECTION\n1 0\n2 1\n3 1\n"
      "DEPOT_SECTION\n1\n-1\nEOF\n");
  ASSERT_EQ(desk.workspace.notices().all().size(), 1U);
  EXPECT_THAT(desk.workspace.notices().all()[0].title, HasSubstr("Rounding"));
}

TEST(Workspace, CarriesOnFromTheLastPlanAfterAnEdit) {
  Desk desk;
  desk.solve();
  set_distance(desk.workspace, 81);
  EXPECT_EQ(desk.workspace.best_plan(), nullptr) << "The old plan breaks the new rule.";
  desk.settle();
  EXPECT_EQ(best_distance(desk.workspace), 22);
  EXPECT_TRUE(desk.workspace.run()->setup().spec.start);
  EXPECT_THAT(desk.workspace.stage().shown().violations, testing::IsEmpty());
}

TEST(Workspace, UndoesADragInOneStepAndRedoesIt) {
  Desk desk;
  desk.solve();
  const auto first = desk.workspace.run();
  for (const int distance : {90, 100, 110}) set_distance(desk.workspace, distance, distance > 90);
  desk.settle();
  EXPECT_EQ(desk.workspace.run()->instance().safety_distance, whole_length(110));
  desk.workspace.undo();
  EXPECT_EQ(desk.workspace.instance().safety_distance, whole_length(80));
  EXPECT_EQ(desk.workspace.run(), first);
  desk.workspace.redo();
  desk.settle();
  EXPECT_EQ(desk.workspace.instance().safety_distance, whole_length(110));
  EXPECT_EQ(best_distance(desk.workspace), 22);
}

TEST(Workspace, TakesAnEditThatHasNoPlanAndSaysWhy) {
  Desk desk;
  desk.solve();
  desk.workspace.change({"Weight"}, [](Instance& edited) { edited.customers[0].demand = whole_load(9000); });
  desk.settle();
  EXPECT_THAT(desk.workspace.trouble(), HasSubstr("\"A\""));
  EXPECT_EQ(desk.workspace.best_plan(), nullptr);
  desk.workspace.undo();
  EXPECT_EQ(desk.workspace.trouble(), "");
  EXPECT_EQ(best_distance(desk.workspace), 16);
}

TEST(Workspace, KeepsTheBestPlanWhenItsWorkerDies) {
  Desk desk;
  desk.workspace.open_file(test::two_stops, "round.json");
  while (!desk.workspace.best_plan()) desk.browser.work_once();
  for (const WorkerId worker : desk.browser.live_workers())
    desk.workspace.pool().fail(worker, "out of memory");
  desk.workspace.update();
  EXPECT_NE(desk.workspace.best_plan(), nullptr);
  ASSERT_EQ(desk.workspace.notices().all().size(), 1U);
  EXPECT_THAT(desk.workspace.notices().all()[0].text, HasSubstr("out of memory"));
}

TEST(Player, StartsFromSingleTripsAndStepsBothWays) {
  Desk desk;
  desk.solve();
  Player& player = desk.workspace.player();
  const auto shown_after = [&](const std::function<void()>& move) {
    move();
    player.advance(0);
    return player.stage().shown().cost;
  };
  EXPECT_EQ(shown_after([&] { player.seek(0); }), 22);
  EXPECT_EQ(shown_after([&] { player.step_forward(); }), 16);
  EXPECT_EQ(shown_after([&] { player.step_back(); }), 22);
  // One merge, 20 first members, and 20 generations of 20 children.
  EXPECT_EQ(player.timeline().end(), 421);
  player.seek(1 + 20 + 11 * 20 + 3);
  EXPECT_EQ(player.moment()->generation, 12);
  EXPECT_EQ(player.moment()->child, 2);
}

TEST(Player, PlaysOnlyBetweenThePositionsThatConfineIt) {
  Desk desk;
  desk.solve();
  desk.workspace.player().confine(30, 50);
  desk.workspace.advance(0);
  EXPECT_EQ(desk.workspace.player().position(), 30);
  desk.play_out();
  EXPECT_EQ(desk.workspace.player().position(), 50);
}

TEST(Welcome, ImprovesSeveralTimesMovesDeltaBothWaysAndShowsARefusalWithinTenSeconds) {
  Desk desk;
  desk.workspace.open_sample("welcome");
  desk.settle();
  const std::span<const Moment> moments = desk.workspace.player().timeline().moments();
  const auto count = [&](auto test) { return std::count_if(moments.begin(), moments.end(), test); };
  EXPECT_GE(count([](const Moment& one) { return one.new_best && one.arrival == Arrival::child; }), 4);
  EXPECT_GE(count([](const Moment& one) { return one.next_delta > one.delta; }), 3);
  EXPECT_GE(count([](const Moment& one) { return one.next_delta < one.delta; }), 3);
  EXPECT_THAT(desk.play_out(), testing::AllOf(testing::Ge(7), testing::Le(10.5)));
  EXPECT_TRUE(desk.workspace.player().at_end());
  const std::vector<LoadingStep>& steps = desk.workspace.stage().loading().story().steps;
  EXPECT_TRUE(
      std::any_of(steps.begin(), steps.end(), [](const LoadingStep& one) { return !one.refusals.empty(); }));
}

TEST(Timeline, ThinsItselfOutAndRecomputesTheChildrenAroundAPosition) {
  Desk desk;
  desk.workspace.open_sample("five-customers");
  desk.settle();
  const auto whole = desk.workspace.run();
  desk.workspace.solve(Showing::live, {.moments = 120});
  desk.settle();
  Player& player = desk.workspace.player();
  EXPECT_LE(player.timeline().moments().size(), 120U);
  EXPECT_EQ(player.timeline().end(), whole->timeline().end());
  player.seek(200);
  desk.workspace.recompute_here();
  desk.settle();
  player.seek(203);
  ASSERT_EQ(player.moment()->number, 203);
  EXPECT_EQ(*player.moment()->newcomer->plan, *whole->timeline().at(203)->newcomer->plan);
}

TEST(Timeline, MeasuresThePopulationAfterEachReplacement) {
  Timeline timeline;
  const auto score = [](double distance) {
    return Score{{0, Cost(static_cast<std::int64_t>(distance))}, distance, 1};
  };
  timeline.record({0, MemberJoined{.id = 0, .slot = 0, .score = score(10)}});
  timeline.record({0, MemberJoined{.id = 1, .slot = 1, .score = score(20), .broken_pairs = {4}}});
  timeline.record({0, MemberJoined{.id = 2, .slot = 2, .score = score(60), .broken_pairs = {2, 6}}});
  timeline.record(
      {0, ChildJudged{.id = 3, .score = score(15), .broken_pairs = {3, 8, 1}, .replaced_slot = 2}});
  EXPECT_EQ(timeline.at(3)->mean_pairs, 4);
  EXPECT_EQ(timeline.at(3)->least_pairs, 2);
  const Moment& last = *timeline.at(4);
  EXPECT_EQ(last.mean_pairs, 5);  // (4 + 3 + 8) / 3
  EXPECT_EQ(last.least_pairs, 3);
  EXPECT_EQ(last.nearest, 1);
  EXPECT_EQ(last.mean_cost, 15);
  EXPECT_EQ(last.worst_cost, 20);
  EXPECT_EQ(last.replaced->id, 2);
}

TEST(Scripting, RejectsARunThatAnotherReplacesAndAnswersTheOther) {
  Desk desk;
  Scripting scripting(desk.browser, desk.workspace);
  desk.solve();
  scripting.request(1, "solve", R"({"preset": "tuned"})");
  scripting.request(2, "solve", R"({"preset": "paper", "seed": 7})");
  desk.settle();
  scripting.update();
  EXPECT_THAT(desk.browser.rejections[1], HasSubstr("replaced"));
  EXPECT_THAT(desk.browser.replies[2], HasSubstr("\"cost\": 16"));
  EXPECT_EQ(desk.workspace.setup().spec.seed, 7U);
}

TEST(Scripting, RefusesBadOptionsWithoutEndingTheRun) {
  Desk desk;
  Scripting scripting(desk.browser, desk.workspace);
  desk.solve();
  const auto run = desk.workspace.run();
  for (const char* options : {R"({"preset": "best"})", R"({"seed": -1})", R"({"seed": 1.5})",
                              R"({"workers": 0})", R"({"timeLimit": "5"})", R"({"timelimit": 5})"}) {
    EXPECT_THROW(scripting.request(1, "solve", options), InputError) << options;
  }
  EXPECT_EQ(desk.workspace.run(), run);
}

}  // namespace
}  // namespace hazroute::web
