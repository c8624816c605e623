#include "features/lessons/state/exercise.hpp"

#include <algorithm>
#include <cmath>

#include "model/error.hpp"
#include "state/typed_number.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr double largest_answer = 1e15;
constexpr double rounding_noise = 1e-6;

// The student may add the unit. Where the answer has none, any word will do: "2 vehicles".
double number_in(std::string_view typed, std::string_view unit) {
  const std::string place = "Your answer";
  const Quantity given = quantity_in(typed);
  double number = 0;
  try {
    number =
        typed_number(place, given.figure.empty() ? typed : given.figure, -largest_answer, largest_answer);
  } catch (const InputError& error) {
    throw InputError(place, error.cause(), "Type it in digits, as in 1200 or 12.5.");
  }
  if (!given.unit.empty() && !unit.empty() && lower_case(given.unit) != lower_case(unit)) {
    throw InputError(place, in_quotes(given.unit) + " is not this question's unit",
                     "Give it in " + std::string(unit) + ".");
  }
  return number;
}

}  // namespace

Exercise::Exercise(WorkerPool& pool, ExampleRuns& runs, Director& director, const Lesson& lesson,
                   const Step& step)
    : director_(director),
      lesson_(lesson),
      step_(step),
      scene_(pool, runs, lesson.examples[step.scene.example], step.scene),
      text_(filled(step.text, {})) {
  if (step.task && step.task->after && step.task->kind != TaskKind::act) {
    after_.emplace(pool, runs, lesson.examples[step.task->after->example], *step.task->after);
  }
  show(step.scene);
  update();
}

void Exercise::guarded(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    fault_ = error.what();
  }
}

Sights Exercise::sights() const { return {scene_.sight(), after_ ? after_->sight() : nullptr}; }

void Exercise::show(const Scene& scene) {
  guarded([&] { director_.show(lesson_.examples[scene.example], scene); });
}

void Exercise::update() {
  if (!ready_ && fault_.empty()) guarded([this] { prepare(); });
  if (takes(TaskKind::act)) watch();
}

void Exercise::prepare() {
  scene_.update();
  if (after_) after_->update();
  if (sights().scene == nullptr || (after_ && sights().after == nullptr) || !director_.settled()) return;
  text_ = filled(step_.text, sights());
  if (step_.task) {
    const Task& task = *step_.task;
    prompt_ = filled(task.prompt, sights());
    for (const Choice& one : task.choices)
      choices_.push_back({filled(one.text, sights()), one.right_if.holds(sights())});
    const bool any_right = std::any_of(choices_.begin(), choices_.end(), [](auto& one) { return one.right; });
    if (task.kind == TaskKind::choose && !any_right) {
      throw InputError("", "None of the choices is right for this run", "Check their \"right_if\".");
    }
    if (task.kind == TaskKind::number && !task.answer.value(sights()).number) {
      throw InputError("", in_quotes(task.answer.text()) + " is not a number",
                       "Ask with \"choices\" instead.");
    }
  }
  ready_ = true;
  if (!step_.task || step_.task->kind != TaskKind::act) check_claims(sights());
}

void Exercise::check_claims(Sights sights) {
  for (const Formula& claim : step_.claims) {
    if (!claim.holds(sights)) fault_ += "The claim \"" + claim.text() + "\" does not hold for this run. ";
  }
}

bool Exercise::at_scenes_member() const {
  const Player& player = *director_.sight().player;
  return player.run() == scene_.sight()->player->run() && player.moment() != nullptr &&
         player.moment()->newcomer->id == step_.scene.member;
}

bool Exercise::astray() const {
  if (!director_.on_stage()) return true;
  if (!takes(TaskKind::act) || !director_.settled()) return false;
  // What the task's own solution leaves alone, the student must leave alone too.
  const std::optional<Scene>& after = step_.task->after;
  if (!after || after->example != step_.scene.example) return false;
  if (after->inside && after->member && after->member == step_.scene.member) {
    return director_.sight().part.empty() || !at_scenes_member();
  }
  return director_.sight().player->run() != scene_.sight()->player->run() ||
         (after->two_items && director_.two_items() == nullptr);
}

void Exercise::watch() {
  Sight now = director_.sight();
  if (!director_.settled() || astray() || (now.two_items != nullptr && now.two_items->held)) return;
  const Sight& scene = *scene_.sight();
  if (at_scenes_member()) now.inside = scene.inside;
  const Sights both{&scene, &now};
  try {
    if (!step_.task->answer.holds(both)) return;
  } catch (const InputError&) {
    return;  // The screen lacks what the condition speaks of, so far.
  }
  finish(asked_to_see_ ? Grade::shown : Grade::right, both);
  guarded([&] { check_claims(both); });
}

bool Exercise::takes(TaskKind kind) const {
  return ready_ && !done() && step_.task && step_.task->kind == kind;
}

void Exercise::choose(std::int32_t choice) {
  if (!takes(TaskKind::choose) || choice >= count_of(choices_)) return;
  choices_[choice].tried = true;
  if (choices_[choice].right) return finish(Grade::right, sights());
  const std::string& why_not = step_.task->choices[choice].why_not;
  miss(why_not.empty() ? step_.task->hint : why_not);
}

void Exercise::answer(std::string_view typed) {
  if (!takes(TaskKind::number)) return;
  const Task& task = *step_.task;
  const Value right = task.answer.value(sights());
  double given = 0;
  try {
    given = number_in(typed, quantity_in(right.words).unit);
  } catch (const InputError& error) {
    grade_ = Grade::open;
    feedback_ = error.what();
    return;
  }
  const double wanted = *right.number;
  if (std::abs(given - wanted) <= task.within + rounding_noise) return finish(Grade::right, sights());
  miss(std::string(given < wanted ? "It is more than " : "It is less than ") + number_to_type(given) + ". " +
       task.hint);
}

bool Exercise::can_show_answer() const {
  if (!ready_ || done() || !step_.task) return false;
  return step_.task->kind == TaskKind::act ? step_.task->after.has_value() : grade_ == Grade::wrong;
}

void Exercise::show_answer() {
  if (!can_show_answer()) return;
  if (step_.task->kind != TaskKind::act) return finish(Grade::shown, sights());
  asked_to_see_ = true;
  show(*step_.task->after);
  update();
}

void Exercise::reset_scene() {
  asked_to_see_ = false;
  show(done() && after_ ? *step_.task->after : step_.scene);
}

void Exercise::miss(const std::string& words) {
  grade_ = Grade::wrong;
  guarded([&] { feedback_ = filled(words, sights()); });
}

void Exercise::finish(Grade grade, Sights sights) {
  grade_ = grade;
  feedback_.clear();
  const Task& task = *step_.task;
  guarded([&] {
    if (task.kind == TaskKind::number) {
      feedback_ = "It is " + task.answer.value(sights).words + ". ";
    }
    feedback_ += filled(task.explanation, sights);
  });
  if (after_) show(*task.after);
}

}  // namespace hazroute::web::lessons
