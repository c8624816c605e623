#include "features/play/state/class_results.hpp"
#include "play/playing.hpp"

namespace hazroute::web {
namespace {

using testing::ElementsAre;

std::string attempt_url(const Challenge& challenge, const std::string& name, Plan plan) {
  return link_url("https://example.org/", attempt_link(challenge, {name, std::move(plan)}));
}

std::vector<std::string> table_of(const ClassResults& results) {
  std::vector<std::string> lines;
  for (const ClassRow& row : results.rows()) lines.push_back(row.attempt.name + ": " + row_words(row));
  return lines;
}

Plan tight_load() { return {{{{0, 1, 2}, {at(0, 0, 0), at(2, 0, 60), at(1, 0, 160)}}}}; }

Challenge load_without_conflicts() {
  Instance easier = drums();
  easier.conflicts.clear();
  return challenge_of(Game::load, easier);
}

TEST_F(Playing, TheTableKeepsItsChallengeUntilTheTeacherRanksAnother) {
  const Challenge other = load_without_conflicts();
  ClassResults results(browser);
  results.add(attempt_url(challenge_of(Game::load, drums()), "Al", tight_load()));
  results.add(attempt_url(other, "Bo", tight_load()));
  results.add(attempt_url(other, "Cy", tight_load()), {other});
  ClassResults reloaded(browser);
  reloaded.load();
  EXPECT_THAT(table_of(reloaded), ElementsAre("Al: 2.2 m of length", "Bo: An attempt at another challenge",
                                              "Cy: An attempt at another challenge"));
  ASSERT_EQ(reloaded.challenges().size(), 2);
  EXPECT_EQ(reloaded.challenges()[0].name, "Load · Drums · 3 items");
  EXPECT_EQ(reloaded.challenges()[1].name, "Load · Drums · 3 items (version 2)");
  reloaded.rank(other);
  EXPECT_EQ(table_of(reloaded).back(), "Al: An attempt at another challenge");
}

TEST_F(Playing, TheTeachersOwnChallengeIsRankedEvenIfMostAttemptsAreAtAnother) {
  const Challenge own = challenge_of(Game::load, drums());
  const Challenge other = load_without_conflicts();
  ClassResults results(browser);
  results.add(attempt_url(other, "Bo", tight_load()) + " " + attempt_url(other, "Cy", tight_load()) + " " +
                  attempt_url(own, "Al", tight_load()),
              {challenge_of(Game::floors, drums()), own});
  EXPECT_EQ(table_of(results).front(), "Al: 2.2 m of length");
}

TEST_F(Playing, AClearedTableCanBePutBack) {
  ClassResults results(browser);
  results.add(attempt_url(challenge_of(Game::load, drums()), "Al", tight_load()));
  results.clear();
  EXPECT_TRUE(browser.storage.empty());
  results.restore();
  EXPECT_THAT(table_of(results), ElementsAre("Al: 2.2 m of length"));
}

TEST_F(Playing, TheTeacherCountsTheViolationsThatTheStudentSaw) {
  Instance short_floor = drums();
  short_floor.vehicles.front().length = whole_length(200);
  Instance light_vehicle = drums();
  for (Customer& customer : light_vehicle.customers)
    customer.demand = light_vehicle.vehicles.front().capacity;
  for (const Instance& instance : {short_floor, light_vehicle}) {
    Match match(pool, challenge_of(Game::routes, instance));
    for (const CustomerIndex customer : {0, 1, 2}) match.hand().toggle_stop(customer);
    wait(match);
    EXPECT_EQ(result_words(match.challenge(), match.hand().judgement()), "1 violation");
    ClassResults results(browser);
    results.clear();
    results.add(attempt_url(match.challenge(), "Al", match.hand().plan()));
    EXPECT_THAT(table_of(results), ElementsAre("Al: 1 violation"));
  }
}

TEST_F(Playing, ADistanceInTheCsvHasThreeDecimals) {
  Instance instance = test::floor_with(60, 400, {test::sized(60, 60)});
  instance.customers[0].position = {1, 1};
  ClassResults results(browser);
  results.add(attempt_url(challenge_of(Game::routes, instance), "Al", {{{{0}, {at(0, 0, 0)}}}}));
  EXPECT_THAT(results.csv(), testing::HasSubstr("1,Al,yes,2.828,"));
}

}  // namespace
}  // namespace hazroute::web
