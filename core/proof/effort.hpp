// The clock of a proof. Its parts charge their work here, and any charge may end the proof.
#pragma once

#include <exception>
#include <functional>
#include <utility>

#include "model/work.hpp"

namespace hazroute::proof {

// Leaves whatever is under way. The bound reached so far stands.
class Stopped : public std::exception {};

class Effort {
 public:
  // `keep_going` is asked every few milliseconds, with the work done.
  Effort(std::int64_t most_work, std::function<bool(std::int64_t)> keep_going)
      : most_work_(most_work), keep_going_(std::move(keep_going)) {}

  // Throws Stopped.
  void charge(std::int64_t ticks) {
    work_.charge(ticks);
    if (work_.ticks() < next_question_) return;
    next_question_ = work_.ticks() + ticks_between_questions;
    if (left() <= 0 || !is_wanted()) throw Stopped();
  }
  [[nodiscard]] bool is_wanted() const { return keep_going_(done()); }

  // In the unit of `--work`.
  [[nodiscard]] std::int64_t done() const { return work_.done(); }
  [[nodiscard]] std::int64_t left() const { return most_work_ - done(); }

 private:
  static constexpr std::int64_t ticks_between_questions = 1'000'000;

  std::int64_t most_work_;
  std::function<bool(std::int64_t)> keep_going_;
  Work work_;
  std::int64_t next_question_ = 0;
};

}  // namespace hazroute::proof
