// "Why not together?", answered in a worker.
#pragma once

#include "analysis/load_answer.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct LoadAnswerJob {
  static constexpr std::string_view kind = "load_answer";
  using Result = LoadAnswer;
  Instance instance{};
  Tour customers{};
};

LoadAnswerJob::Result run_job(const LoadAnswerJob& job, JobReporter& reporter);

}  // namespace hazroute::web
