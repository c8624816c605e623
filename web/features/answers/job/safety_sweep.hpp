// "What does safety cost?", solved in a worker. Each SweepPoint arrives as a part, the largest distance
// first.
#pragma once

#include "analysis/safety_sweep.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct SafetySweepJob {
  static constexpr std::string_view kind = "safety_sweep";
  using Result = std::int32_t;  // How many points there were.
  Instance instance{};
  std::vector<Length> distances{};
  RunSpec spec{};
  std::int64_t work = 0;  // For each point.
};

SafetySweepJob::Result run_job(const SafetySweepJob& job, JobReporter& reporter);

}  // namespace hazroute::web
