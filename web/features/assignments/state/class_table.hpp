// A class's attempts, read from pasted links and marked here from their answers. The table is own work, and
// is kept.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "features/assignments/state/attempt.hpp"
#include "features/assignments/state/marking.hpp"
#include "state/link_store.hpp"

namespace hazroute::web::assignments {

struct ClassRow {
  Attempt attempt{};  // Without an assignment if its link could not be read.
  std::string remark{};
  std::vector<QuestionMark> marks{};  // One for each question.
};

// Each link's fragment in any text: a mail, a chat, a column of a spreadsheet.
std::vector<std::string_view> links_in(std::string_view text);
bool holds_attempt(std::string_view text);

// An assignment that there are attempts at. One that a student has altered is another.
struct ClassAssignment {
  SharedLesson assignment{};
  std::string name{};  // No two are the same.
  std::int32_t attempts = 0;
};

class ClassTable {
 public:
  static constexpr std::string_view key = "assignments.class";

  ClassTable(Browser& browser, SolverPlans& solver) : store_(browser, std::string(key)), solver_(solver) {}

  // Reads the attempts as they are kept; another tab may have added to them.
  void load();
  // Adds the links of the text that it does not have yet. It stays with its assignment if any of them is at
  // that, and else turns to the one that most of them are at.
  void add(std::string_view text);
  void show(const std::string& assignment_id);
  // Only the rows on show.
  void clear();
  // The rows that were cleared last, until the page is left.
  [[nodiscard]] bool can_restore() const { return !cleared_.empty(); }
  void restore();
  // Again, when the solver has another plan.
  void mark();

  // Those of the assignment on show, by name; then the links that could not be read.
  [[nodiscard]] const std::vector<ClassRow>& rows() const { return rows_; }
  [[nodiscard]] const std::vector<ClassAssignment>& assignments() const { return assignments_; }
  // Null without any.
  [[nodiscard]] const ClassAssignment* shown() const;
  // For a gradebook.
  [[nodiscard]] std::string csv() const;
  [[nodiscard]] bool stored() const { return !store_.refused(); }

 private:
  const ClassRow& read(const KeptLink& link);
  [[nodiscard]] bool is_on_show(const ClassRow& row) const;
  void count_attempt(const SharedLesson& assignment);

  LinkStore store_;
  SolverPlans& solver_;
  std::map<std::string, ClassRow> read_;  // By fragment, without marks.
  std::string shown_id_;
  std::vector<ClassRow> rows_;
  std::vector<ClassAssignment> assignments_;
  std::vector<KeptLink> cleared_;
};

}  // namespace hazroute::web::assignments
