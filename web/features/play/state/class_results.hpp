// A class's attempts, read from pasted links and judged again: nothing that a link claims is believed.
// The table is own work, and is kept.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "features/play/state/challenge.hpp"
#include "state/link_store.hpp"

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
bool holds_attempt(std::string_view text);

// A challenge that the table has attempts at.
struct ClassChallenge {
  Challenge challenge{};
  std::string name{};  // No two are the same.
  std::int32_t attempts = 0;
};

class ClassResults {
 public:
  explicit ClassResults(Browser& browser) : store_(browser, "play.class") {}

  // Reads the table as it is kept; another tab may have added to it.
  void load();
  // Adds the links of the text that it does not have yet. The first attempts settle which challenge is
  // ranked: the first of `own` that any of them is at, else the one that most of them are at.
  void add(std::string_view text, const std::vector<Challenge>& own = {});
  // Only this changes it later.
  void rank(const Challenge& challenge);
  void clear();
  // The table that was cleared last, until the page is left. What has been added since is kept too.
  [[nodiscard]] bool can_restore() const { return !cleared_.empty(); }
  void restore();

  // The best first.
  [[nodiscard]] const std::vector<ClassRow>& rows() const { return rows_; }
  // The one that is ranked comes first.
  [[nodiscard]] const std::vector<ClassChallenge>& challenges() const { return challenges_; }
  [[nodiscard]] std::string csv() const;
  [[nodiscard]] bool stored() const { return !store_.refused(); }

 private:
  void list_challenges(const std::optional<Challenge>& ranked);
  void rank_rows();

  LinkStore store_;
  std::vector<ClassRow> rows_;
  std::vector<ClassChallenge> challenges_;
  std::vector<KeptLink> cleared_;
};

// The score, or what is wrong.
std::string row_words(const ClassRow& row);

}  // namespace hazroute::web
