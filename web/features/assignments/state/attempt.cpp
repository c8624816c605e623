#include "features/assignments/state/attempt.hpp"

#include "assets/assets.hpp"
#include "features/assignments/state/draft.hpp"
#include "features/assignments/state/marking.hpp"
#include "features/lessons/state/lesson_file.hpp"
#include "features/lessons/state/library.hpp"
#include "io/link/link_bytes.hpp"

namespace hazroute::web::assignments {
namespace {

constexpr const char* answers_section = "answers";

}  // namespace

Link link_to(const Attempt& attempt) {
  Link link = lessons::lesson_link({attempt.assignment});
  LinkWriter out;
  out.text(attempt.name);
  out.number(attempt.handed_in ? 1 : 0);
  for (const std::string& answer : attempt.answers) out.text(answer);
  link.sections[answers_section] = out.take();
  return link;
}

std::optional<Attempt> attempt_of(const Link& link) {
  const std::optional<Challenge> game = challenge_in(link);
  if (const std::optional<GameAttempt> moves = attempt_in(link); game && moves)
    return Attempt{assignment_of(*game), moves->name, {plan_answer(*game, moves->plan)}, true};
  const auto section = link.sections.find(answers_section);
  if (section == link.sections.end()) return std::nullopt;
  const std::optional<lessons::LessonPlace> place = lessons::lesson_in(link);
  if (!place || !place->lesson->is_assignment()) refuse_damaged_link();
  LinkReader in(section->second);
  Attempt attempt{place->lesson, in.text()};
  attempt.handed_in = in.flag();
  while (attempt.answers.size() < place->lesson->steps.size()) attempt.answers.emplace_back(in.bytes());
  return attempt;
}

lessons::Question game_question(const Challenge& game) {
  return {.kind = QuestionKind::challenge, .link = "#" + link_fragment(challenge_link(game))};
}

SharedLesson assignment_of(const Challenge& game) {
  const lessons::Step step{.question = game_question(game), .on_sheet = true};
  return std::make_shared<lessons::Lesson>(
      lessons::read_lesson(assignment_file({.title = challenge_name(game), .steps = {step}})));
}

std::span<const SharedLesson> ready_assignments() {
  static const std::vector<SharedLesson> all = [] {
    std::vector<SharedLesson> assignments;
    for (const assets::File& file : assets::list("assignments"))
      assignments.push_back(std::make_shared<lessons::Lesson>(lessons::read_lesson(file.bytes)));
    return assignments;
  }();
  return all;
}

std::vector<std::int32_t> question_steps(const lessons::Lesson& assignment) {
  std::vector<std::int32_t> steps;
  for (std::int32_t step = 0; step < count_of(assignment.steps); ++step) {
    if (assignment.steps[step].question) steps.push_back(step);
  }
  return steps;
}

}  // namespace hazroute::web::assignments
