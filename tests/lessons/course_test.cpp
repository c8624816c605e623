// Lesson files, answers, progress, links and a teacher's draft. The figures of "five-customers" are worked by
// hand: A is 3 from the depot, B is 5, and they are 4 apart.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "classroom.hpp"
#include "features/assignments/state/draft.hpp"
#include "features/lessons/state/library.hpp"
#include "features/links/state/shared_result.hpp"
#include "model/error.hpp"

namespace hazroute::web::lessons {
namespace {

using test::Classroom;
using testing::HasSubstr;

std::string file_with(const std::string& steps,
                      const std::string& example = R"({"sample": "five-customers"})") {
  return R"({"format": "hazroute-lesson", "version": 1, "title": "T", "examples": {"e": )" + example +
         R"(}, "steps": [)" + steps + "]}";
}

SharedLesson lesson_with(const std::string& steps) {
  return std::make_shared<Lesson>(read_lesson(file_with(steps)));
}

std::string refusal_of(const std::string& file) {
  try {
    read_lesson(file);
  } catch (const InputError& error) {
    return error.what();
  }
  return "read";
}

constexpr const char* saving =
    R"j({"scene": {"moment": 0}, "text": "{vehicles} trips; {x} and %s {{trip(A)}}",
  "task": {"ask": "?", "number": "trip(A) + trip(B) - trip(A, B)", "within": 0.5, "hint": "Add.",
           "after": {"moment": "end"}, "explanation": "Now {after.vehicles}."}})j";
constexpr const char* second_vehicle = R"({"scene": {},
  "task": {"do": "!", "until": "after.vehicle = 2", "after": {"vehicle": 2}, "explanation": "From {vehicle}."}})";

TEST(Exercise, FillsInFactsAndLeavesOtherBracesAsText) {
  Classroom room;
  room.course.open(lesson_with(saving));
  EXPECT_EQ(room.course.exercise()->text(), "… trips; {x} and %s {…}");
  EXPECT_THAT(room.settle().text(), testing::MatchesRegex(R"(5 trips; \{x\} and %s \{6(\.0*)?\})"));
}

TEST(Exercise, ChecksANumberAgainstTheSceneWhereverTheStudentHasGone) {
  Classroom room;
  Exercise& exercise = room.open(lesson_with(saving));
  room.workspace.player().seek(2);
  exercise.answer("four");
  EXPECT_EQ(exercise.grade(), Grade::open);
  EXPECT_THAT(exercise.feedback(), HasSubstr("Your answer"));
  exercise.answer("4.6");
  EXPECT_EQ(exercise.feedback(), "It is less than 4.6. Add.");
  EXPECT_FALSE(room.workspace.player().at_end());
  exercise.answer(" 3,5 ");
  EXPECT_EQ(exercise.grade(), Grade::right);
  EXPECT_EQ(exercise.feedback(), "It is 4. Now 2.");
  EXPECT_TRUE(room.workspace.player().at_end());
}

TEST(Exercise, SeesWhatTheStudentDoesButOnlyOnItsOwnRun) {
  Classroom room;
  Exercise& exercise = room.open(lesson_with(second_vehicle));
  room.workspace.open_sample("extra-vehicle");
  room.workspace.player().follow();
  room.settle();
  room.workspace.stage().choose_vehicle(1);
  EXPECT_FALSE(room.settle().done());
  exercise.reset_scene();
  EXPECT_FALSE(room.settle().astray());
  room.workspace.solve(setup_of(Preset::paper, 2), Showing::live);
  room.settle();
  room.workspace.stage().choose_vehicle(1);
  EXPECT_TRUE(room.settle().astray());
  exercise.reset_scene();
  EXPECT_FALSE(room.settle().done());
  room.workspace.stage().choose_vehicle(1);
  EXPECT_EQ(room.settle().grade(), Grade::right);
  EXPECT_EQ(exercise.feedback(), "From 1.");
}

TEST(Exercise, GetsReadyThoughTheStudentPausesOrStopsTheRun) {
  for (const auto interrupt : {&Player::pause, &Player::stop}) {
    Classroom room;
    room.course.open(lesson_with(saving));
    (room.workspace.player().*interrupt)();
    EXPECT_TRUE(room.settle().ready());
  }
}

TEST(Exercise, NamesAFalseClaimAndAFactThatTheSceneLacks) {
  Classroom room;
  const auto fault_of = [&room](const std::string& claim) {
    return room.open(lesson_with(R"({"scene": {}, "claims": [")" + claim + R"("]})")).fault();
  };
  for (const char* claim : {"weight(A, B) = 7", "weight > 18 and weight <= 19", "1 - 3 < -1",
                            "preset != 'tuned'", "giant_tour has 'E'", "2 >= 2"}) {
    EXPECT_EQ(fault_of(claim), "") << claim;
  }
  for (const char* claim :
       {"weight(A, B) = 8", "weight > 18 and weight < 19", "2 > 2", "giant_tour has 'Z'"}) {
    EXPECT_THAT(fault_of(claim), HasSubstr("does not hold")) << claim;
  }
  EXPECT_THAT(fault_of("weight(Z) = 1"), HasSubstr("no customer \"Z\""));
  EXPECT_THAT(fault_of("item_y(99) = 1"), HasSubstr("\"99\""));
  EXPECT_THAT(fault_of("preset < 1"), HasSubstr("not a number"));
  EXPECT_THAT(fault_of("after.distance = 1"), HasSubstr("no outcome"));
}

TEST(Exercise, AnyFactOfAnySceneIsAValueOrAFault) {
  Classroom room;
  for (const std::string scene :
       {"{}", R"({"moment": 0})", R"({"member": 1})", R"({"member": 30, "vehicle": 99})"}) {
    const SharedLesson lesson = lesson_with(R"({"scene": )" + scene + "}");
    ExampleRuns runs(room.workspace.pool());
    OffscreenScene probe(room.workspace.pool(), runs, lesson->examples[0], lesson->steps[0].scene);
    for (probe.update(); room.browser.work_once();) probe.update();
    ASSERT_NE(probe.sight(), nullptr);
    for (const Fact& fact : all_facts()) {
      for (const char* argument : {"", "1", "0", "1e99", "A", "A, A", "8, 4.1", ","}) {
        try {
          const Value value = fact.read(*probe.sight(), argument);
          EXPECT_TRUE(!value.words.empty() || fact.name == "part") << fact.name;
        } catch (const InputError& error) {
          EXPECT_THAT(error.what(), HasSubstr("The scene has no"));
        }
      }
    }
  }
}

TEST(LessonFile, SaysWhereAndWhyItIsWrong) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {file_with(""), "steps: There are no steps"},
      {file_with(R"({"scene": {"example": "x"}})"), "steps[0].scene.example: There is no example \"x\""},
      {file_with(R"({"scene": {"vehicel": 1}})"), "vehicel"},
      {file_with(R"({"scene": {"vehicle": 0}})"), "steps[0].scene.vehicle"},
      {file_with(R"({"scene": {"panes": ["Map"]}})"), "steps[0].scene.panes[0]"},
      {file_with(R"({"scene": {"inside": {"part": "OX"}}})"), "needs a member"},
      {file_with(R"({"scene": {"two_items": {"corners": [1]}}})"), "Expected 4 numbers"},
      {file_with(R"({"scene": {}, "claims": ["distanse = 1"]})"), "claims[0]: Expected a fact"},
      {file_with(R"({"scene": {}, "claims": ["distance"]})"), "but found nothing"},
      {file_with(R"({"scene": {}, "claims": ["1 = 1 or 2 = 2"]})"), "Expected the end"},
      {file_with(R"({"scene": {}, "claims": ["trip(A = 1"]})"), "Expected a fact"},
      {file_with(R"({"scene": {}, "task": {"ask": "?", "choices": []}})"), "fewer than two"},
      {file_with(R"({"scene": {}})", R"({"sample": "nowhere"})"), "examples.e.sample"},
      {file_with(R"({"scene": {}})", R"({"sample": "welcome", "settings": {"population": 0}})"),
       "population"},
      {file_with(R"({"scene": {}})", R"({"sample": "welcome", "work": 1e12})"), "examples.e.work"},
      {file_with(R"({"scene": {}})", R"({"link": "#nonsense"})"), "examples.e.link"},
      {R"({"format": "hazroute-lesson", "version": 2})", "version"}};
  for (const auto& [file, words] : cases) EXPECT_THAT(refusal_of(file), HasSubstr(words));
}

TEST(LessonFile, IsRecognisedAndReadAsEditorsSaveIt) {
  const std::string plain = file_with(saving);
  std::string wide = "\xFF\xFE";
  for (const char letter : plain) wide += {letter, '\0'};
  for (const std::string& bytes : {wide, "\xEF\xBB\xBF" + plain + "\r\n"}) {
    EXPECT_TRUE(is_lesson_file(bytes));
    EXPECT_EQ(read_lesson(bytes).id, read_lesson(plain).id);
  }
  EXPECT_FALSE(is_lesson_file(R"({"format": "hazroute-instance"})"));
  EXPECT_FALSE(is_lesson_file(std::string("PK\3\4\0\0\0\1", 8)));
}

TEST(Course, ComesBackToWhereItWasLeftAndCountsOnlyWhatWasDone) {
  const SharedLesson lesson = lesson_with(std::string(saving) + "," + second_vehicle);
  Classroom first;
  first.open(lesson).answer("4");
  first.go_to(1);
  Classroom second;
  second.browser.storage = first.browser.storage;
  second.course.progress().load();
  second.course.open(lesson);
  EXPECT_EQ(second.course.progress().of(*lesson), (LessonProgress{1, {0}}));
  second.settle().show_answer();
  second.settle();
  EXPECT_TRUE(second.course.progress().finished(*lesson));
  second.course.open(lesson);
  EXPECT_EQ(second.course.step(), 0);
}

TEST(Progress, ReadsVersion1AndLeavesALaterVersionAlone) {
  const Lesson& lesson = *built_in_lessons()[1];
  test::FakeBrowser browser;
  std::string& stored = browser.storage["lessons.progress"];
  stored = R"({"format": "hazroute-progress", "version": 1, "latest": "edges",
               "lessons": {"edges": {"step": 2, "done": [0, 1, 150]}}})";
  EXPECT_EQ(Progress(browser).of(lesson), (LessonProgress{2, {0, 1}}));
  EXPECT_EQ(lesson_to_take(Progress(browser))->id, "edges");
  stored = "{cut off";
  EXPECT_EQ(lesson_to_take(Progress(browser))->id, "problem");
  stored = R"({"version": 2})";
  Progress(browser).complete(lesson, 0);
  EXPECT_EQ(stored, R"({"version": 2})");
}

TEST(Course, GivesTheVisitorTheirOwnScreenBack) {
  Classroom room;
  room.workspace.open_sample("extra-vehicle");
  room.browser.work_until_idle();
  const std::shared_ptr<web::Run> own = room.workspace.run();
  room.open(lesson_with(std::string(saving) + "," + second_vehicle));
  EXPECT_EQ(room.workspace.guest_kind(), GuestKind::lesson);
  room.go_to(1);
  room.course.leave();
  EXPECT_EQ(room.workspace.run(), own);
}

TEST(LessonLink, NamesABuiltInLessonAndHoldsAnyOther) {
  const std::string by_id = link_fragment(lesson_link({built_in_lessons()[2], 3}));
  EXPECT_LT(by_id.size(), 80U);
  const LessonPlace place = lesson_in(read_link("#" + by_id)).value();
  EXPECT_EQ(place.lesson->title, "Shelves");
  EXPECT_EQ(place.step, 3);
  const SharedLesson own = lesson_with(saving);
  EXPECT_EQ(lesson_in(read_link("#" + link_fragment(lesson_link({own})))).value().lesson->source,
            own->source);
  EXPECT_FALSE(lesson_in(Link{}));
}

TEST(TwoItems, MeasuresAThreeFourFiveTriangleAndStaysOnTheFloor) {
  // An 80 × 120 pallet and a 60 × 60 drum on 240 × 440, which must keep 100 apart.
  TwoItems items(built_in_lessons()[1]->examples[0].subject.instance, {});
  EXPECT_TRUE(items.overlap());
  items.move(1, {whole_length(143), whole_length(196)});
  EXPECT_EQ(items.gap_across(), whole_length(60));
  EXPECT_EQ(items.gap(), whole_length(80));
  EXPECT_DOUBLE_EQ(items.euclidean_gap(), 100);
  EXPECT_FALSE(items.allowed());
  items.move(1, {whole_length(900), whole_length(-50)});
  EXPECT_EQ(items.box(1), (Box{whole_length(180), {}, whole_length(60), whole_length(60)}));
  EXPECT_TRUE(items.allowed());
}

class Teacher : public testing::Test {
 protected:
  Teacher() {
    room.workspace.open_sample("welcome");
    room.browser.work_until_idle();
  }

  void add(const std::string& caption) {
    room.update();
    room.browser.work_until_idle();
    Player& player = room.workspace.player();
    draft.add({{SharedResult(room.workspace).link_to_screen(player.view()), player.pinned(),
                room.course.director().capture()}});
    draft.set_words(count_of(draft.steps()) - 1, caption);
    plans.push_back(*room.workspace.stage().shown().plan);
  }

  Classroom room;
  assignments::Draft draft{room.browser};
  std::vector<Plan> plans;
};

TEST_F(Teacher, MomentsComeBackFromALinkInAnotherBrowser) {
  Player& player = room.workspace.player();
  player.seek(3);
  add("Merging");
  player.restore({.moment = 60, .vehicle = 1, .packing_step = 2, .selection = {.member = 40}});
  add("<b>%s ## {x}");
  room.inspection.open_member(25);
  room.browser.work_until_idle();
  room.inspection.walkthrough()->seek_part("Split");
  room.inspection.walkthrough()->seek(room.inspection.walkthrough()->step() + 2);
  const std::string sentence = room.inspection.walkthrough()->slide().sentence;
  add("Inside");
  room.inspection.close();
  Plan broken = plans[1];
  broken.routes.pop_back();
  player.pin(std::make_shared<Plan>(broken), "A student's plan");
  add("What is missing?");

  const SharedLesson lesson =
      lesson_in(read_link("#" + link_fragment(lesson_link({draft.assignment()})))).value().lesson;
  EXPECT_EQ(lesson->examples.size(), 2U);
  Classroom student;
  student.open(lesson);
  for (std::int32_t step = 0; step < 4; ++step) {
    EXPECT_EQ(student.go_to(step).text(), draft.steps()[step].text);
    EXPECT_EQ(*student.workspace.stage().shown().plan, plans[step]) << step;
    EXPECT_EQ(student.inspection.is_open(), step == 2);
  }
  student.go_to(1);
  EXPECT_EQ(student.workspace.stage().vehicle(), 1);
  EXPECT_EQ(student.workspace.stage().loading().step(), 2);
  student.go_to(2);
  EXPECT_EQ(student.inspection.walkthrough()->slide().sentence, sentence);
}

TEST_F(Teacher, TheDraftOutlastsTheVisitAndARemovalCanBeTakenBack) {
  room.workspace.player().follow();
  for (const char* caption : {"a", "b", "c"}) add(caption);
  draft.set_title("Week 3");
  draft.swap_with_next(1);
  draft.remove(0);
  EXPECT_EQ(assignments::Draft(room.browser).steps().size(), 2U);
  draft.restore();
  EXPECT_THROW(draft.set_words(0, std::string(3000, 'x')), InputError);
  const assignments::Draft again(room.browser);
  EXPECT_EQ(again.title(), "Week 3");
  EXPECT_EQ(again.steps()[0].text + again.steps()[1].text + again.steps()[2].text, "acb");
  room.browser.storage_full = true;
  add("d");
  EXPECT_FALSE(draft.stored());
}

}  // namespace
}  // namespace hazroute::web::lessons
