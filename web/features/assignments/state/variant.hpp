// One student's own numbers for a question, with the answer that the solver's code gives for them.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "features/lessons/state/question.hpp"
#include "features/play/state/challenge.hpp"
#include "packing/loading_story.hpp"

namespace hazroute::web::assignments {

using lessons::Question;
using lessons::QuestionKind;

enum class AnswerForm : std::uint8_t { letters, routes, count, corner, choice, text, game };

// Customers and classes go by letters: 0 is A.
struct LetterRow {
  std::string title{};
  Tour letters{};
  std::int32_t lit_from = 0;  // The places from this one up to `lit_to`, which is not among them.
  std::int32_t lit_to = 0;
};

using TextTable = std::vector<std::vector<std::string>>;  // The header first.

struct QuestionVariant {
  AnswerForm form = AnswerForm::text;
  std::string prompt{};
  std::int32_t letters = 0;  // How many an answer in letters or routes has.
  std::vector<std::string> choices{};
  // As read_answer writes them. There are several where Split has a tie, and none for text and games.
  std::vector<std::string> right_answers{};

  // Its figure: any of these.
  std::vector<LetterRow> rows{};
  TextTable table{};
  std::shared_ptr<const Instance> instance{};
  std::optional<LoadingStory> story{};  // Its last item is the one that is asked for.
  std::optional<Challenge> game{};
};

// Attempts are marked by drawing their variants again, so what this gives for a name must never change. Names
// that differ only in letter case and white space are the same.
QuestionVariant variant_of(const Question& question, std::string_view name);

// "A C B".
std::string letters_words(const Tour& letters);
// "A C | B".
std::string routes_words(const std::vector<Tour>& routes);

}  // namespace hazroute::web::assignments
