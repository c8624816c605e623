#include "assignments/school.hpp"
#include "features/assignments/state/draft.hpp"
#include "model/error.hpp"

namespace hazroute::web::assignments {
namespace {

using testing::ElementsAre;

SharedLesson three_questions() {
  return assignment_with(
      {R"({"kind": "broken_pairs"})", R"({"kind": "routes", "size": 3})", R"({"kind": "text"})"});
}

TEST(Homework, AnswersAndMovesAreThereOnTheNextVisitAndNoMarkBeforeHandingIn) {
  Desk desk;
  desk.homework.take_up(three_questions());
  EXPECT_EQ(desk.homework.variant(0), nullptr);
  desk.homework.answer(2, "Before the name");
  desk.homework.set_name(" Al ");
  desk.homework.answer(0, "not a number");
  desk.homework.match(1)->hand().toggle_stop(2);
  desk.settle();
  EXPECT_TRUE(desk.homework.marks().empty());

  Homework next(desk.pool, desk.solver);
  EXPECT_TRUE(next.has_unfinished());
  next.take_up(three_questions());
  EXPECT_EQ(next.attempt().name, "Al");
  EXPECT_EQ(next.attempt().answers, desk.homework.attempt().answers);
  EXPECT_EQ(next.attempt().answers[2], "Before the name");
  EXPECT_THAT(next.match(1)->hand().plan().routes.at(0).customers, ElementsAre(2));
  EXPECT_EQ(next.kept().size(), 1);
}

TEST(Homework, HandingInNeedsANameAndEndsAllChange) {
  Desk desk;
  Homework& homework = desk.homework;
  homework.take_up(three_questions());
  EXPECT_THROW(homework.hand_in(), InputError);
  homework.set_name("Al");
  homework.answer(0, "99");
  homework.hand_in();
  homework.answer(0, homework.marks()[0].right);
  homework.take_up(three_questions());
  desk.settle();
  EXPECT_EQ(homework.attempt().answers[0], "99");
  EXPECT_EQ(total_words(total_of(homework.marks())), "0 of 2");
  EXPECT_FALSE(homework.has_unfinished());
}

TEST(Homework, EachNameKeepsItsOwnAnswersAndLookingAtAnothersChangesNone) {
  Desk desk;
  Homework& homework = desk.homework;
  homework.take_up(three_questions());
  homework.set_name("Al");
  homework.answer(0, "3");
  homework.set_name("Bo");
  EXPECT_EQ(homework.attempt().answers[0], "");
  homework.set_name("al");
  EXPECT_EQ(homework.attempt().answers[0], "3");
  const auto stored = desk.browser.storage;
  homework.look_at({three_questions(), "Al", {"4", "", ""}});
  homework.answer(0, "5");
  homework.set_name("Cy");
  desk.settle();
  EXPECT_EQ(desk.browser.storage, stored);
}

TEST(Draft, HoldsQuestionsAndTakesBackAFreshStart) {
  test::FakeBrowser browser;
  Draft draft(browser);
  draft.add({}, Question{QuestionKind::split, 6, 3});
  draft.add({}, Question{.kind = QuestionKind::choice, .choices = {"Yes", "No"}, .right = 1});
  draft.set_size(0, "9");
  EXPECT_THROW(draft.set_size(0, "90"), InputError);
  draft.set_choices(1, "Maybe; Yes ;No;");
  EXPECT_THROW(draft.set_choices(1, "Yes"), InputError);
  draft.start_from(ready_assignments()[1]);
  EXPECT_EQ(Draft(browser).steps().size(), ready_assignments()[1]->steps.size());
  draft.restore();
  const SharedLesson kept = Draft(browser).assignment();
  EXPECT_EQ(question_json(kept->steps.at(0).question.value()), R"({"kind": "split", "size": 9, "seed": 3})");
  EXPECT_EQ(question_json(kept->steps.at(1).question.value()),
            R"({"kind": "choice", "choices": ["Maybe", "Yes", "No"], "right": 3})");
}

}  // namespace
}  // namespace hazroute::web::assignments
