#include <gmock/gmock.h>

#include "features/play/state/match.hpp"
#include "features/play/state/snapping.hpp"
#include "model/validate.hpp"
#include "play/playing.hpp"

namespace hazroute::web {
namespace {

using test::sized;
using testing::ElementsAre;
using testing::HasSubstr;

TEST(Snapping, AnItemRestsAgainstWallsItemsAndZones) {
  const Instance instance = drums();
  const Layout others{at(0, 0, 0)};
  const Length reach = whole_length(8);
  EXPECT_EQ(snapped(instance, others, at(2, -30, 66), reach), at(2, 0, 60));
  EXPECT_EQ(snapped(instance, others, at(1, 0, 153), reach), at(1, 0, 160));
  EXPECT_EQ(snapped(instance, others, at(1, 0, 123), reach), at(1, 0, 120));
  EXPECT_EQ(snapped(instance, others, at(1, 0, 900), reach), at(1, 0, 340));
}

TEST(Snapping, APushGoesFromEdgeToEdge) {
  const Instance instance = drums();
  const Layout others{at(0, 0, 0)};
  EXPECT_EQ(pushed(instance, others, at(1, 0, 340), Towards::front), at(1, 0, 160));
  EXPECT_EQ(pushed(instance, others, at(1, 0, 160), Towards::front), at(1, 0, 0));
  EXPECT_EQ(pushed(instance, others, at(1, 0, 340), Towards::door), at(1, 0, 340));
}

TEST_F(Playing, ALoadIsJudgedAfterEveryMoveAndADragIsUndoneAsOne) {
  HandPlan hand(pool, challenge_of(Game::load, drums()));
  hand.put(at(0, 0, 0));
  EXPECT_EQ(result_words(hand.challenge(), hand.judgement()), "1 of 3 items");
  hand.put(at(1, 0, 100));
  ASSERT_EQ(hand.judgement().violations.size(), 1U);
  EXPECT_EQ(hand.judgement().violations[0].kind, ViolationKind::too_close);
  hand.put(at(1, 0, 160), true);
  hand.put(at(2, 0, 220));
  EXPECT_EQ(result_words(hand.challenge(), hand.judgement()), "3.0 m of length");
  hand.undo();
  hand.undo();
  EXPECT_THAT(hand.plan().routes[0].placements, ElementsAre(at(0, 0, 0)));
}

TEST_F(Playing, TheSolverFillsTheGapThatShelvesLeave) {
  Match match(pool, challenge_of(Game::load, drums()),
              {{{{0, 1, 2}, {at(0, 0, 0), at(1, 0, 160), at(2, 0, 220)}}}});
  match.compare();
  wait(match);
  EXPECT_TRUE(match.rivals()[0].judgement.solved());
  EXPECT_EQ(match.rivals()[1].judgement.score, 60 + 100 + 60);
  EXPECT_EQ(match.outcome(), "The solver is ahead by 0.8 m of length.");
}

TEST_F(Playing, PackingAloneCountsFloors) {
  // 6 + 4 and 7 + 3 fill two floors, whoever owns them and whatever they weigh.
  Instance instance = test::floor_with(1, 10, {sized(1, 6), sized(1, 7)});
  instance.customers[0].items.push_back(sized(1, 3));
  instance.customers[1].items.push_back(sized(1, 4));
  Match match(pool, challenge_of(Game::floors, instance));
  HandPlan& hand = match.hand();
  EXPECT_NO_THROW(validate(hand.instance()));
  for (CustomerIndex item = 0; item < 4; ++item) {
    hand.choose(item);
    hand.put(at(item, 0, 0));
  }
  hand.choose(2);
  hand.put(at(1, 0, 7));
  EXPECT_EQ(result_words(hand.challenge(), hand.judgement()), "3 floors");
  EXPECT_THAT(hand.plan().routes[hand.current()].customers, ElementsAre(2, 1));
  match.compare();
  wait(match);
  EXPECT_EQ(match.outcome(), "The solver is ahead by 1 floor.");
}

TEST_F(Playing, RoutesShowTheirCostAndWhatKeepsThemFromLoading) {
  Instance instance = drums();
  instance.vehicles.front().length = whole_length(200);
  instance.customers[0].position = {3, 4};
  instance.customers[1].position = {0, 1};
  instance.customers[2].position = {3, 0};
  Match match(pool, challenge_of(Game::routes, instance));
  HandPlan& hand = match.hand();
  hand.toggle_stop(0);
  hand.toggle_stop(1);
  wait(match);
  ASSERT_EQ(hand.judgement().violations.size(), 1U);
  EXPECT_THAT(hand.judgement().violations[0].message, HasSubstr("the safety distance"));
  hand.toggle_stop(2);
  hand.choose(1);
  hand.toggle_stop(1);
  wait(match);
  EXPECT_TRUE(hand.judgement().solved());
  EXPECT_EQ(hand.judgement().score, 5 + 4 + 3 + 1 + 1);
  EXPECT_EQ(test::violations_of(instance, hand.plan()), "");
}

TEST(Challenges, ALinkHoldsTheGameAndNoSolution) {
  const Challenge challenge = challenge_of(Game::floors, drums());
  const Link link = read_link(link_url("https://example.org/", challenge_link(challenge)));
  EXPECT_TRUE(same_challenge(challenge_in(link).value(), challenge));
  EXPECT_FALSE(link.best || link.shown || link.run || attempt_in(link));
}

TEST(Challenges, AnAttemptCannotChooseItsOwnOrderOfStopsOrASecondVehicle) {
  Instance instance = test::floor_with(1, 2, {sized(1, 1), sized(1, 1)});
  instance.unloading_order = true;
  const Instance load = load_instance(instance, {0, 1});
  EXPECT_TRUE(judge(Game::load, load, {{{{0, 1}, {at(1, 0, 0), at(0, 0, 1)}}}}).solved());
  EXPECT_FALSE(judge(Game::load, load, {{{{1, 0}, {at(0, 0, 0), at(1, 0, 1)}}}}).solved());
  EXPECT_FALSE(judge(Game::load, load, {{{{0}, {at(0, 0, 0)}}, {{1}, {at(1, 0, 0)}}}}).solved());
}

}  // namespace
}  // namespace hazroute::web
