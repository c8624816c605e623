// The attempt that is open: the visitor's own, or someone's that is looked at. The visitor's own is own work,
// and every answer is kept at once.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/assignments/state/attempt.hpp"
#include "features/assignments/state/marking.hpp"
#include "features/play/state/match.hpp"
#include "state/link_store.hpp"

namespace hazroute::web::assignments {

class Homework {
 public:
  Homework(WorkerPool& pool, SolverPlans& solver) : pool_(pool), solver_(solver) {}

  // With the answers that were last given to it here.
  void take_up(const SharedLesson& assignment);
  // As it was handed in. Nothing can change it, and it is not kept.
  void look_at(Attempt attempt);
  void close() { open({}, ""); }

  // Without an assignment when none is open.
  [[nodiscard]] const Attempt& attempt() const { return attempt_; }
  [[nodiscard]] bool own() const { return own_; }
  // Null for a step without a question, and for one that waits for the name.
  [[nodiscard]] const QuestionVariant* variant(std::int32_t step) const;
  // Of a game; else null.
  [[nodiscard]] std::shared_ptr<Match> match(std::int32_t step) const;

  // Another name has other numbers, so it has an attempt of its own. The one before stays under its name.
  void set_name(std::string_view name);
  // Until it is handed in. An answer need not be readable.
  void answer(std::int32_t step, std::string text);
  // A worker is still looking for the loads of a game's routes.
  [[nodiscard]] bool busy() const;
  // It can then no longer be changed. Throws InputError without a name.
  void hand_in();
  // One for each question, once it is handed in; none before.
  [[nodiscard]] const std::vector<QuestionMark>& marks() const { return marks_; }
  void mark();

  // The visitor's, the latest first.
  [[nodiscard]] std::vector<Attempt> kept() const;
  // The latest has answers, and is not handed in.
  [[nodiscard]] bool has_unfinished() const { return has_unfinished_; }
  [[nodiscard]] bool stored() const { return !store_.refused(); }

  // After every move, and every worker message.
  void update();

 private:
  void open(Attempt attempt, std::string kept_as);
  // Returns whether one was found. Without a name, any will do.
  bool resume(const lessons::Lesson& assignment, const std::optional<std::string>& name);
  void keep();
  [[nodiscard]] bool latest_is_unfinished() const;

  WorkerPool& pool_;
  SolverPlans& solver_;
  LinkStore store_{pool_.browser(), "assignments.work"};
  bool has_unfinished_ = latest_is_unfinished();
  Attempt attempt_;
  bool own_ = true;
  std::string kept_as_;
  // By step.
  std::map<std::int32_t, QuestionVariant> variants_;
  std::map<std::int32_t, std::pair<std::shared_ptr<Match>, Plan>> matches_;  // With the plan last answered.
  std::vector<QuestionMark> marks_;
};

}  // namespace hazroute::web::assignments
