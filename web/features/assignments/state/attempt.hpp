// A student's answers to an assignment, and the link that carries both.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "features/lessons/state/lesson.hpp"
#include "features/play/state/challenge.hpp"

namespace hazroute::web::assignments {

using lessons::SharedLesson;

struct Attempt {
  SharedLesson assignment{};
  std::string name{};
  std::vector<std::string> answers{};  // One for each step: as typed, a choice's number, or a game's plan.
  bool handed_in = false;
};

// It holds no mark and no right answer.
Link link_to(const Attempt& attempt);
// An attempt at a challenge is one at the assignment of that game. None for other links. Throws InputError.
std::optional<Attempt> attempt_of(const Link& link);

lessons::Question game_question(const Challenge& game);
// The same game always gives the same one.
SharedLesson assignment_of(const Challenge& game);
// Those of assets/assignments.
std::span<const SharedLesson> ready_assignments();

// The steps that have a question, in order.
std::vector<std::int32_t> question_steps(const lessons::Lesson& assignment);

}  // namespace hazroute::web::assignments
