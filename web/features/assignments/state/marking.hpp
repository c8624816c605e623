// Reading a student's answers, and marking them. A game is marked against the solver's own attempt.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "features/assignments/state/variant.hpp"
#include "features/play/job/rival.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web::assignments {

// What was typed, in the one way that right answers are written. Throws InputError if it is not of the form
// asked for.
std::string read_answer(const QuestionVariant& variant, std::string_view typed);

// A game's answer is its plan in a link's bytes. Reading throws InputError.
std::string plan_answer(const Challenge& game, const Plan& plan);
Plan answer_plan(const Challenge& game, std::string_view answer);

// For people; empty if there is no answer.
std::string answer_words(const QuestionVariant& variant, std::string_view answer);

// The solver's attempts at games, each made once, and one at a time.
class SolverPlans {
 public:
  struct Entry {
    Challenge game{};
    std::optional<Plan> plan{};
    std::string error{};  // Of its worker.
  };

  explicit SolverPlans(WorkerPool& pool) : pool_(pool) {}

  // Asks for it, if nobody has yet.
  const Entry& of(const Challenge& game);
  // After every worker message. Returns whether one has arrived.
  bool update();

 private:
  WorkerPool& pool_;
  std::deque<Entry> entries_;
  std::size_t done_ = 0;
  std::unique_ptr<RemoteJob<RivalJob>> job_;
};

struct QuestionMark {
  std::optional<double> points{};  // From 0 to 1. None for free text, and while `pending`.
  bool pending = false;            // The solver has no plan yet to set the game against.
  std::string given{};
  std::string right{};
};

// A valid solution of a game earns the solver's score divided by its own, and at most 1.
QuestionMark mark_answer(const QuestionVariant& variant, std::string_view answer, SolverPlans& solver);

// "1", "0.85"; "…" while pending, and "–" for text.
std::string points_words(const QuestionMark& mark);

struct Total {
  double points = 0;
  std::int32_t out_of = 0;
  bool pending = false;
};

Total total_of(std::span<const QuestionMark> marks);
// "3.85 of 5".
std::string total_words(const Total& total);

}  // namespace hazroute::web::assignments
