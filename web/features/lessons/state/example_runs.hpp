// The runs of a lesson's examples, each computed once, and a scene of one on any player.
#pragma once

#include <memory>
#include <vector>

#include "features/lessons/state/lesson.hpp"

namespace hazroute::web::lessons {

class ExampleRuns {
 public:
  explicit ExampleRuns(WorkerPool& pool) : pool_(pool) {}

  // Starts it if need be. Null if the example has no run, or one too long to start unasked.
  std::shared_ptr<Run> run_for(const Example& example, const Scene& scene);
  void clear() { kept_.clear(); }

 private:
  struct Kept {
    std::shared_ptr<Run> run{};
    std::optional<std::int32_t> detail_around{};
  };

  WorkerPool& pool_;
  std::vector<Kept> kept_;  // The latest last.
};

// The player has the example's subject and run. The scene's member is found only once the run has ended.
void take_view(Player& player, const Example& example, const Scene& scene);

}  // namespace hazroute::web::lessons
