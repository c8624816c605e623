#include "features/play/state/games.hpp"

#include "model/error.hpp"
#include "play/playing.hpp"
#include "support/goods.hpp"

namespace hazroute::web {
namespace {

using testing::ElementsAre;

const Layout& layout_on_board(const Games& games) {
  return games.match()->hand().plan().routes[0].placements;
}

void put(Games& games, const Placement& item) {
  games.match()->hand().put(item);
  games.update();
}

TEST_F(Playing, MovesAreThereOnTheNextVisitAndAfterAnotherGame) {
  const Challenge load = challenge_of(Game::load, drums());
  Games games(pool);
  games.play(load);
  put(games, at(0, 0, 0));
  put(games, at(2, 0, 60));
  games.play(challenge_of(Game::floors, drums()));
  EXPECT_EQ(games.under_way().size(), 1);
  games.play(load);
  EXPECT_TRUE(games.match()->hand().can_undo());

  Games reloaded(pool);
  reloaded.play(challenge_in(read_link(link_fragment(challenge_link(load)))).value());
  EXPECT_THAT(layout_on_board(reloaded), ElementsAre(at(0, 0, 0), at(2, 0, 60)));
}

TEST_F(Playing, EveryGameOfARoundWithWeightsAndRealRulesIsFoundAgain) {
  for (const Game game : {Game::load, Game::routes, Game::floors}) {
    const Challenge challenge = challenge_of(game, test::detailed_round());
    Games games(pool);
    games.play(challenge);
    game == Game::routes ? games.match()->hand().toggle_stop(0) : games.match()->hand().put(at(0, 0, 0));
    games.update();
    Games reloaded(pool);
    reloaded.play(challenge);
    EXPECT_EQ(reloaded.match()->hand().judgement().done, 1) << challenge_name(challenge);
  }
}

TEST_F(Playing, PackingAloneKnowsNoLimitOnTheFleet) {
  Instance instance = drums();
  instance.vehicles.front().count = 1;
  HandPlan hand(pool, challenge_of(Game::floors, instance));
  for (const CustomerIndex item : {0, 1, 2}) {
    hand.choose(item);
    hand.put(at(item, 0, 0));
  }
  EXPECT_EQ(result_words(hand.challenge(), hand.judgement()), "3 floors");
}

TEST_F(Playing, TwoTabsKeepEachOthersGames) {
  Games first(pool);
  Games second(pool);
  first.play(challenge_of(Game::load, drums()));
  second.play(challenge_of(Game::floors, drums()));
  put(first, at(0, 0, 0));
  put(second, at(0, 0, 0));
  put(first, at(2, 0, 60));
  EXPECT_EQ(second.under_way().size(), 2);
}

TEST_F(Playing, AGameThatIsStartedAgainLeavesTheListUntilThatIsUndone) {
  Games games(pool);
  games.play(challenge_of(Game::load, drums()));
  put(games, at(0, 0, 0));
  games.match()->hand().clear();
  games.update();
  EXPECT_TRUE(games.under_way().empty());
  games.match()->hand().undo();
  games.update();
  EXPECT_EQ(games.under_way().size(), 1);
}

TEST_F(Playing, WithFullStorageGamesLastForTheVisitAndSaySo) {
  browser.storage_full = true;
  Games games(pool);
  games.play(challenge_of(Game::load, drums()));
  put(games, at(0, 0, 0));
  EXPECT_FALSE(games.stored());
  games.play(challenge_of(Game::load, drums()));
  EXPECT_THAT(layout_on_board(games), ElementsAre(at(0, 0, 0)));
}

TEST_F(Playing, AKeptGameThatCannotBeReadStaysAndHindersNoOther) {
  browser.storage["play.games"] = "#v9.abc From the future\n";
  Games games(pool);
  games.play(challenge_of(Game::load, drums()));
  put(games, at(0, 0, 0));
  ASSERT_EQ(games.under_way().size(), 2);
  EXPECT_THROW(games.resume(games.under_way().back()), InputError);
}

}  // namespace
}  // namespace hazroute::web
