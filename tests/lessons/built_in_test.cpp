// Holds every built-in lesson to its instances and to the real solver.
#include <algorithm>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "classroom.hpp"
#include "features/lessons/state/glossary.hpp"
#include "features/lessons/state/library.hpp"
#include "support/paths.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

using testing::HasSubstr;
using testing::Not;

// What a step says in its own words, without the facts that are filled in.
std::string written_words(const Step& step) {
  std::string words =
      step.text + " " + step.task->prompt + " " + step.task->hint + " " + step.task->explanation;
  for (const Choice& choice : step.task->choices) words += " " + choice.text + " " + choice.why_not;
  return filled(words, {});
}

std::vector<std::string> numerals_in(std::string_view text) {
  std::vector<std::string> numerals;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!is_digit(text[at])) continue;
    std::size_t end = at;
    while (end < text.size() &&
           (is_digit(text[end]) || (text[end] == '.' && end + 1 < text.size() && is_digit(text[end + 1]))))
      ++end;
    if (!text.substr(at).starts_with("2-opt")) numerals.emplace_back(text.substr(at, end - at));
    at = end;
  }
  return numerals;
}

void try_wrong_answers(Exercise& exercise, TaskKind kind) {
  const auto expect_refused = [&exercise] {
    EXPECT_EQ(exercise.grade(), Grade::wrong);
    EXPECT_NE(exercise.feedback(), "");
  };
  if (kind == TaskKind::number) {
    exercise.answer("-1");
    expect_refused();
  }
  if (kind != TaskKind::choose) return;
  const std::vector<ShownChoice>& choices = exercise.choices();
  EXPECT_EQ(std::count_if(choices.begin(), choices.end(), [](auto& one) { return one.right; }), 1);
  for (std::int32_t choice = 0; choice < count_of(choices); ++choice) {
    if (choices[choice].right) continue;
    exercise.choose(choice);
    expect_refused();
  }
}

class BuiltInLesson : public testing::TestWithParam<std::string> {
 protected:
  static SharedLesson lesson() {
    const auto all = built_in_lessons();
    const auto found = std::find_if(all.begin(), all.end(), [](auto& one) { return one->id == GetParam(); });
    return found == all.end() ? throw std::out_of_range(GetParam()) : *found;
  }
};

TEST_P(BuiltInLesson, EveryClaimHoldsAndEveryTaskHasOneAnswer) {
  test::Classroom room;
  room.open(lesson());
  for (std::int32_t at = 0; at < count_of(lesson()->steps); ++at) {
    const Step& step = lesson()->steps[at];
    SCOPED_TRACE(step.title);
    Exercise& exercise = room.go_to(at);
    ASSERT_TRUE(exercise.ready()) << exercise.fault();
    if (step.scene.inside) {
      EXPECT_EQ(room.course.director().sight().part, step.scene.inside->part);
    }
    EXPECT_FALSE(exercise.done()) << "The scene answers the task by itself.";
    try_wrong_answers(exercise, step.task->kind);
    exercise.show_answer();
    room.settle();
    EXPECT_EQ(exercise.grade(), Grade::shown);
    EXPECT_NE(exercise.feedback(), "");
    EXPECT_EQ(exercise.fault(), "");
  }
  EXPECT_TRUE(room.course.progress().finished(*lesson()));
}

TEST_P(BuiltInLesson, EveryStepPointsAsksAndMakesItsFiguresClaims) {
  EXPECT_GE(lesson()->steps.size(), 5U);
  for (const Step& step : lesson()->steps) {
    SCOPED_TRACE(step.title);
    ASSERT_TRUE(step.task);
    EXPECT_FALSE(step.points_at.empty());
    EXPECT_FALSE(step.claims.empty());
    EXPECT_THAT(written_words(step), Not(HasSubstr("{"))) << "A fact is misspelt.";
    std::string formulas = step.task->answer.text();
    for (const Formula& claim : step.claims) formulas += " " + claim.text();
    for (const Choice& choice : step.task->choices) formulas += " " + choice.right_if.text();
    EXPECT_THAT(numerals_in(formulas), testing::IsSupersetOf([&step] {
                  const std::vector<std::string> numerals = numerals_in(written_words(step));
                  return std::set<std::string>(numerals.begin(), numerals.end());
                }()));
  }
}

// Links and stored progress name lessons by these ids.
INSTANTIATE_TEST_SUITE_P(Lessons, BuiltInLesson,
                         testing::Values("problem", "edges", "shelves", "class-order", "split", "crossover",
                                         "local-search", "diversity", "beyond", "day", "bounds"),
                         [](const testing::TestParamInfo<std::string>& lesson) {
                           std::string name = lesson.param;
                           std::replace(name.begin(), name.end(), '-', '_');
                           return name;
                         });

TEST(BuiltInLessons, AreAllAmongThoseTested) { EXPECT_EQ(built_in_lessons().size(), 11U); }

TEST(LessonManual, ListsEveryFactAndItsExampleWorks) {
  const std::string manual = test::read_file(test::source_path("docs/lessons.md"));
  for (const Fact& fact : all_facts()) {
    const std::string name = "`" + std::string(fact.name);
    EXPECT_TRUE(has_text(manual, name + "`") || has_text(manual, name + "(")) << fact.name;
  }
  const std::size_t start = manual.find('{', manual.find("```json"));
  test::Classroom room;
  Exercise& exercise = room.open(
      std::make_shared<Lesson>(read_lesson(manual.substr(start, manual.find("```", start) - start))));
  exercise.answer("2");
  EXPECT_EQ(exercise.grade(), Grade::right);
  EXPECT_EQ(exercise.fault(), "");
}

TEST(Glossary, MarksTheFirstUseOfEachWholeTermAndLosesNoText) {
  const std::string text = "The Shelf packer fills shelves, shelf by shelf; a box is no OX. Δ rises.";
  std::vector<const Term*> seen;
  std::string whole;
  std::vector<std::string> marked;
  for (const Phrase& phrase : phrases_of(text, seen)) {
    whole += phrase.text;
    if (phrase.term != nullptr) marked.push_back(std::string(phrase.text) + "=" + phrase.term->name);
  }
  EXPECT_EQ(whole, text);
  EXPECT_THAT(marked, testing::ElementsAre("Shelf packer=Shelf packer", "shelves=Shelf", "OX=OX", "Δ=Δ"));
  EXPECT_EQ(phrases_of("Another shelf", seen).size(), 1U);
}

}  // namespace
}  // namespace hazroute::web::lessons
