#include <gmock/gmock.h>

#include "features/lessons/state/library.hpp"
#include "lessons/classroom.hpp"

namespace hazroute::web::lessons {
namespace {

using test::Classroom;

// Customers A and B of this sample lie 3 and 5 from the depot, and 4 apart.
SharedLesson lesson_asking(const std::string& number) {
  return std::make_shared<Lesson>(read_lesson(R"({"format": "hazroute-lesson", "version": 1, "title": "T",
    "examples": {"five": {"sample": "five-customers", "distance_unit": "km"}},
    "steps": [{"scene": {}, "task": {"ask": "?", "within": 0.01, "number": ")" +
                                              number + R"("}}]})"));
}

TEST(Answer, MayCarryItsUnitButNoOther) {
  Classroom room;
  Exercise& exercise = room.open(lesson_asking("trip(A)"));
  exercise.answer("6 m");
  EXPECT_EQ(exercise.grade(), Grade::open);
  EXPECT_THAT(exercise.feedback(), testing::EndsWith("Give it in km."));
  exercise.answer("six");
  EXPECT_THAT(exercise.feedback(),
              testing::EndsWith("is not a number. Type it in digits, as in 1200 or 12.5."));
  exercise.answer("6 Km.");
  EXPECT_EQ(exercise.grade(), Grade::right);
}

TEST(Answer, ToACountMayNameWhatIsCounted) {
  Classroom room;
  Exercise& exercise = room.open(lesson_asking("customers"));
  exercise.answer("5 or 6");
  EXPECT_EQ(exercise.grade(), Grade::open);
  exercise.answer("5 customers");
  EXPECT_EQ(exercise.grade(), Grade::right);
}

TEST(Answer, ThatIsASumHasTheUnitAndTheDecimalsOfItsTerms) {
  Classroom room;
  Exercise& exercise = room.open(lesson_asking("trip(A) + 0.1 + 0.2"));
  exercise.answer("6.3");
  EXPECT_EQ(exercise.feedback(), "It is 6.3 km. ");
}

TEST(Progress, ThatIsForgottenCanBePutBackBesideWhatWasDoneSince) {
  test::FakeBrowser browser;
  const Lesson& lesson = *built_in_lessons().front();
  Progress progress(browser);
  progress.visit(lesson, 1);
  progress.complete(lesson, 0);
  progress.forget_all();
  EXPECT_TRUE(Progress(browser).of(lesson).done.empty());
  progress.complete(lesson, 3);
  ASSERT_TRUE(progress.can_restore());
  progress.restore();
  EXPECT_THAT(Progress(browser).of(lesson).done, testing::ElementsAre(0, 3));
  EXPECT_EQ(progress.latest(), lesson.id);
}

}  // namespace
}  // namespace hazroute::web::lessons
