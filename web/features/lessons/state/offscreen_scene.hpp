// A scene that is set off screen, so that facts can be read from it wherever the student has wandered.
#pragma once

#include <memory>
#include <optional>

#include "features/inside/job/look_inside.hpp"
#include "features/lessons/state/example_runs.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web::lessons {

class OffscreenScene {
 public:
  // The example and the scene must outlive it.
  OffscreenScene(WorkerPool& pool, ExampleRuns& runs, const Example& example, const Scene& scene);
  OffscreenScene(const OffscreenScene&) = delete;
  OffscreenScene& operator=(const OffscreenScene&) = delete;
  ~OffscreenScene() = default;

  // After every worker message. Throws InputError if a worker has failed.
  void update();
  // Null until the workers have done.
  [[nodiscard]] const Sight* sight() const { return sight_ ? &*sight_ : nullptr; }

 private:
  [[nodiscard]] bool computed();

  WorkerPool& pool_;
  ExampleRuns& runs_;
  const Example& example_;
  const Scene& scene_;
  std::shared_ptr<Run> run_;
  std::optional<RemoteJob<LookInsideJob>> job_;
  Player player_;
  std::optional<TwoItems> two_items_;
  std::optional<Sight> sight_;
};

}  // namespace hazroute::web::lessons
