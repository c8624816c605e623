// The shelf packer's or the solver's attempt at a game, made in a worker.
#pragma once

#include "analysis/games.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct RivalJob {
  static constexpr std::string_view kind = "rival";
  using Result = Plan;
  Game game = Game::load;
  Instance instance{};
  bool shelves = false;
};

RivalJob::Result run_job(const RivalJob& job, JobReporter& reporter);

}  // namespace hazroute::web
