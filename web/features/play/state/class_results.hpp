// A class's attempts, read from pasted links and judged again: nothing that a link claims is believed.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "features/play/state/challenge.hpp"

namespace hazroute::web {

struct ClassRow {
  Attempt attempt{};
  std::optional<Challenge> challenge{};  // The link's own; none if it could not be read.
  std::string trouble{};                 // Why it was not judged; else empty.
  Judgement judgement{};
  std::optional<std::int32_t> rank{};  // From 1, among the solved; equal scores share one.
};

// Each link's fragment in any text: a mail, a chat, a column of a spreadsheet.
std::vector<std::string_view> links_in(std::string_view text);

class ClassResults {
 public:
  // Adds the links of the text that it does not have yet. They are held against `open`, if that is the
  // challenge of any of them; else against the challenge that most of them have. `open` may be null.
  void add(std::string_view text, const Challenge* open);

  // The best first.
  [[nodiscard]] const std::vector<ClassRow>& rows() const { return rows_; }
  [[nodiscard]] std::string csv() const;

 private:
  void judge_rows(const Challenge* open);
  void rank_rows();

  std::vector<ClassRow> rows_;
  std::int32_t links_read_ = 0;
  std::vector<std::string> unread_;
};

// The score, or what is wrong.
std::string row_words(const ClassRow& row);

}  // namespace hazroute::web
