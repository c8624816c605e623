#include <set>

#include "assignments/school.hpp"
#include "model/error.hpp"
#include "model/validate.hpp"
#include "support/paths.hpp"
#include "text/strings.hpp"

namespace hazroute::web::assignments {
namespace {

using testing::ElementsAre;

Question usual(QuestionKind kind) { return {kind, Question{kind}.type().usual_size, 7}; }

// Its right answers and its figure.
std::string shown(const QuestionVariant& variant) {
  std::vector<std::string> parts{joined(variant.right_answers, " or ")};
  for (const LetterRow& row : variant.rows) parts.push_back(letters_words(row.letters));
  for (const std::vector<std::string>& row : variant.table) parts.push_back(joined(row, ","));
  for (const Customer& one :
       variant.game ? variant.game->subject.instance->customers : std::vector<Customer>()) {
    parts.push_back(std::to_string(std::lround(one.position.x * 100 + one.position.y)));
    for (const Item& item : one.items)
      parts.push_back(std::to_string(item.width.raw() + item.length.raw() / 1000) +
                      letters_words(item.classes));
  }
  return joined(parts, "; ");
}

TEST(Variant, EveryKindAndSizeGivesNamesTheirOwnNumbersAndTakesItsOwnAnswer) {
  Desk desk;
  for (std::size_t index = 0; !lessons::question_types[index].size_of.empty(); ++index) {
    Question question{static_cast<QuestionKind>(index)};
    for (question.size = question.type().least_size; question.size <= question.type().most_size;
         ++question.size) {
      std::set<std::string> different;
      for (std::int32_t student = 0; student < 12; ++student) {
        const QuestionVariant variant = variant_of(question, "Student " + std::to_string(student));
        different.insert(shown(variant));
        if (variant.game) validate(*variant.game->subject.instance);
        EXPECT_EQ(variant.right_answers.empty(), variant.game.has_value());
        for (const std::string& right : variant.right_answers)
          EXPECT_EQ(mark_answer(variant, right, desk.solver).points, 1);
      }
      EXPECT_GE(different.size(), 6) << question.type().key << " " << question.size;
    }
  }
}

TEST(Variant, ANameIsTheSameInAnyCaseAndSpacing) {
  const Question question = usual(QuestionKind::order_crossover);
  EXPECT_EQ(shown(variant_of(question, "Zoë  Smith ")), shown(variant_of(question, "ZOE\u0308 smith")));
}

// Attempts that were handed in are marked by these. Never change them.
TEST(Variant, StaysWhatItWas) {
  std::vector<std::string> all;
  for (std::size_t index = 0; !lessons::question_types[index].size_of.empty(); ++index)
    all.push_back(shown(variant_of(usual(static_cast<QuestionKind>(index)), "Ada")));
  EXPECT_EQ(joined(all, "\n") + "\n",
            test::read_file(test::source_path("tests/assignments/variants-of-ada.txt")));
}

// From the table that the student sees, by trying every way to cut the tour.
std::set<std::string> shortest_cuts(const TextTable& table) {
  const std::size_t count = table.size() - 1;
  std::map<std::int32_t, std::set<std::string>> by_length;
  for (std::uint32_t cuts = 0; cuts < 1U << (count - 1); ++cuts) {
    std::int32_t length = std::stoi(table[1][2]) + std::stoi(table[count][2]);
    std::int32_t weight = 0;
    std::string words;
    for (std::size_t row = 1; row <= count && (weight += std::stoi(table[row][1])) <= 10; ++row) {
      words += table[row][0];
      if (row == count) {
        by_length[length].insert(words);
      } else if ((cuts >> (row - 1) & 1U) != 0) {
        length += std::stoi(table[row][2]) + std::stoi(table[row + 1][2]);
        weight = 0;
        words += " | ";
      } else {
        length += std::stoi(table[row][3]);
        words += " ";
      }
    }
  }
  return by_length.begin()->second;
}

TEST(Variant, EverySplitThatTiesIsRight) {
  std::int32_t ties = 0;
  for (std::int32_t student = 0; student < 60; ++student) {
    const QuestionVariant variant = variant_of(usual(QuestionKind::split), std::to_string(student));
    EXPECT_EQ(std::set(variant.right_answers.begin(), variant.right_answers.end()),
              shortest_cuts(variant.table));
    if (variant.right_answers.size() > 1) ++ties;
  }
  EXPECT_GT(ties, 0);
}

TEST(Answers, AreReadAsPeopleTypeThem) {
  const QuestionVariant routes{.form = AnswerForm::routes, .letters = 4};
  for (const char* typed : {"B A | C D", "ba|cd", "b a, c d", "B,A / C,D", "(B A)(C D)", "B→A; C→D;"})
    EXPECT_EQ(read_answer(routes, typed), "B A | C D") << typed;
  for (const char* typed : {"B A C", "B A C D D", "B A C E", "0 B A C D"})
    EXPECT_THROW(read_answer(routes, typed), InputError) << typed;
  EXPECT_EQ(read_answer({.form = AnswerForm::letters, .letters = 3}, "c, a, b"), "C A B");
  for (const char* typed : {"3, 4", "3,4", "(3; 4)", "x = 3, y = 4", "Y=4 X=3"})
    EXPECT_EQ(read_answer({.form = AnswerForm::corner}, typed), "3, 4") << typed;
  EXPECT_THROW(read_answer({.form = AnswerForm::corner}, "3"), InputError);
}

TEST(QuestionFile, NamesWhatIsWrong) {
  const auto fault = [](const std::string& question) -> std::string {
    try {
      assignment_with({question});
    } catch (const InputError& error) {
      return error.what();
    }
    return "none";
  };
  using testing::HasSubstr;
  EXPECT_THAT((std::vector{fault(R"({"kind": "slpit"})"), fault(R"({"kind": "split", "size": 99})"),
                           fault(R"({"kind": "choice", "choices": ["a", "b"], "right": 3})"),
                           fault(R"({"kind": "challenge", "link": "#v1.x"})")}),
              ElementsAre(HasSubstr("question.kind"), HasSubstr("question.size"), HasSubstr("question.right"),
                          HasSubstr("question.link")));
}

}  // namespace
}  // namespace hazroute::web::assignments
