#include "assignments/school.hpp"
#include "play/playing.hpp"
#include "support/paths.hpp"

namespace hazroute::web::assignments {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string load_url(const Instance& instance, const std::string& name, const Layout& layout) {
  const Challenge game = challenge_of(Game::load, instance);
  return url_of({assignment_of(game), name, {plan_answer(game, {{{{0, 1, 2}, layout}}})}, true});
}

Layout tight() { return {at(0, 0, 0), at(2, 0, 60), at(1, 0, 160)}; }

Instance easier_drums() {
  Instance easier = drums();
  easier.conflicts.clear();
  return easier;
}

TEST(ClassTable, AttemptsInAMailAreCheckedAgainAndMarkedAgainstTheSolver) {
  const Layout touching{at(0, 0, 0), at(1, 0, 60), at(2, 0, 120)};
  std::string wrapped = load_url(drums(), "=1+1", tight());
  wrapped.insert(70, "\r\n");
  const std::string mail = "Group #3:\nCy " + load_url(drums(), "Cy", touching) + "\nand <" +
                           load_url(drums(), "Bo", {at(0, 0, 0), at(1, 0, 160), at(2, 0, 220)}) + ">, " +
                           wrapped + "\n" + load_url(easier_drums(), "Di", touching) + "\t" +
                           load_url(drums(), "cy", tight()) + " " +
                           load_url(drums(), "Ed", tight()).substr(0, 60);
  Desk desk;
  desk.table.add(mail);
  desk.table.add(mail);
  // 2.2 m of 3.0 m is 0.73.
  EXPECT_THAT(desk.table_lines(),
              ElementsAre("=1+1: 1", "Bo: 0.73", "Cy: 0 Attempt 1 of 2 under this name",
                          "cy: 1 Attempt 2 of 2 under this name", HasSubstr("Link 6: This link")));
  EXPECT_THAT(desk.table.csv(), HasSubstr("\r\n\"'=1+1\",1,1,1,2.2 m of length,"));
}

TEST(ClassTable, ACopiedAnswerIsMarkedAgainstTheCopiersOwnNumbers) {
  const SharedLesson assignment = assignment_with({R"({"kind": "order_crossover"})", R"({"kind": "text"})"});
  const std::string child = variant_of(assignment->steps[0].question.value(), "Al").right_answers.at(0);
  Desk desk;
  desk.table.add(url_of({assignment, "Al", {child, "@mine"}}) + " " +
                 url_of({assignment, "Bo", {child, "\xFF"}}));
  EXPECT_THAT(desk.table_lines(), ElementsAre("Al: 1 –", "Bo: 0 –"));
  EXPECT_THAT(desk.table.csv(), HasSubstr("Al,1,1,1,," + child + ",\"'@mine\",,Week 1"));
  EXPECT_EQ(desk.table.rows()[1].marks[1].given, "damaged");
}

TEST(ClassTable, IsKeptForEachAssignmentAndAClearedOneCanBePutBack) {
  Desk desk;
  desk.table.add(load_url(drums(), "Al", tight()));
  desk.table.add(load_url(easier_drums(), "Bo", {}));
  ClassTable reloaded(desk.browser, desk.solver);
  reloaded.load();
  ASSERT_EQ(reloaded.assignments().size(), 2);
  EXPECT_EQ(reloaded.shown()->name, "Load · Drums · 3 items (version 2)");
  desk.table.clear();
  EXPECT_THAT(desk.table_lines(), ElementsAre("Al: 1"));
  desk.table.restore();
  EXPECT_THAT(desk.table_lines(), ElementsAre("Bo: 0"));
}

TEST(ClassTable, TheTeacherCountsTheViolationsThatTheStudentSaw) {
  Instance short_floor = drums();
  short_floor.vehicles.front().length = whole_length(200);
  Instance light_vehicle = drums();
  for (Customer& customer : light_vehicle.customers)
    customer.demand = light_vehicle.vehicles.front().capacity;
  for (const Instance& instance : {short_floor, light_vehicle}) {
    Desk desk;
    desk.homework.take_up(assignment_of(challenge_of(Game::routes, instance)));
    HandPlan& hand = desk.homework.match(0)->hand();
    for (const CustomerIndex customer : {0, 1, 2}) hand.toggle_stop(customer);
    desk.settle();
    EXPECT_EQ(result_words(hand.challenge(), hand.judgement()), "1 violation");
    desk.table.add(url_of(desk.homework.attempt()));
    EXPECT_EQ(desk.table.rows().at(0).marks.at(0).given, "1 violation");
  }
}

// Version 1 made these. Never make them again.
TEST(ClassTable, TakesTheAttemptsOfVersionOneAsAttemptsAtTheirChallenge) {
  const auto fixture = [](const std::string& name) {
    return test::read_file(test::source_path("tests/assignments/release-1/" + name + ".txt"));
  };
  Desk desk;
  desk.table.add(fixture("attempts"));
  EXPECT_THAT(desk.table_lines(), ElementsAre("Al: 1", "Bo: 0"));
  EXPECT_EQ(desk.table.rows()[0].marks[0].given, "2.2 m of length");
  EXPECT_EQ(desk.table.shown()->assignment->id,
            assignment_of(challenge_in(read_link(fixture("challenge"))).value())->id);
}

}  // namespace
}  // namespace hazroute::web::assignments
