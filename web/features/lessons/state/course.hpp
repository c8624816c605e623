// The lesson that is open, and the step that the student is at.
#pragma once

#include <optional>

#include "features/lessons/state/exercise.hpp"
#include "features/lessons/state/progress.hpp"

namespace hazroute::web::lessons {

class Course {
 public:
  Course(Viewer& viewer, inside::Inspection& inspection)
      : pool_(viewer.pool()),
        runs_(pool_),
        director_(viewer, inspection, runs_, [this] { leave(); }),
        progress_(pool_.browser()) {}

  // Without a step: where it was left, or from the start if it is finished.
  void open(SharedLesson lesson, std::optional<std::int32_t> step = std::nullopt);
  void leave();
  // The place after the last step is the lesson's summing-up, which keeps the scene.
  void go_to(std::int32_t step);
  // After every worker message, and after the inspection's update.
  void update();

  // Null when none is open.
  [[nodiscard]] const SharedLesson& lesson() const { return lesson_; }
  [[nodiscard]] std::int32_t step() const { return step_; }
  // Null at the summing-up too.
  [[nodiscard]] Exercise* exercise() { return exercise_ ? &*exercise_ : nullptr; }
  [[nodiscard]] Director& director() { return director_; }
  [[nodiscard]] Progress& progress() { return progress_; }

 private:
  WorkerPool& pool_;
  ExampleRuns runs_;
  Director director_;
  Progress progress_;
  SharedLesson lesson_;
  std::int32_t step_ = 0;
  std::optional<Exercise> exercise_;
};

}  // namespace hazroute::web::lessons
