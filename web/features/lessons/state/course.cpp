#include "features/lessons/state/course.hpp"

#include <algorithm>
#include <utility>

namespace hazroute::web::lessons {

void Course::open(SharedLesson lesson, std::optional<std::int32_t> step) {
  exercise_.reset();
  runs_.clear();
  lesson_ = std::move(lesson);
  const std::int32_t left_at = progress_.finished(*lesson_) ? 0 : progress_.of(*lesson_).step;
  go_to(std::min(step.value_or(left_at), count_of(lesson_->steps) - 1));
}

void Course::leave() {
  exercise_.reset();
  runs_.clear();
  lesson_.reset();
  director_.leave();
}

void Course::go_to(std::int32_t step) {
  if (!lesson_) return;
  // A step may be done and left between two updates.
  update();
  step_ = std::clamp(step, 0, count_of(lesson_->steps));
  exercise_.reset();
  if (step_ == count_of(lesson_->steps)) return;
  progress_.visit(*lesson_, step_);
  exercise_.emplace(pool_, runs_, director_, *lesson_, lesson_->steps[step_]);
  update();
}

void Course::update() {
  director_.update();
  if (!exercise_) return;
  exercise_->update();
  const Step& step = lesson_->steps[step_];
  if (exercise_->done() || (!step.task && !step.question)) progress_.complete(*lesson_, step_);
}

}  // namespace hazroute::web::lessons
