// One run of a study, in a worker. Only its figures come back.
#pragma once

#include "analysis/compare/trial.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct TrialJob {
  static constexpr std::string_view kind = "trial";
  using Result = Outcome;
  Instance instance{};
  RunSpec spec{};
  std::optional<std::int64_t> work{};
  bool with_improvements = true;
};

TrialJob::Result run_job(const TrialJob& job, JobReporter& reporter);

}  // namespace hazroute::web
