// A lower bound, worked out in a worker. Each rise of it, and each better plan, arrives as a part.
#pragma once

#include "proof/prove.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct ProofNews {
  Proof proof{};
  std::int64_t work = 0;
};

struct ProofJob {
  static constexpr std::string_view kind = "proof";
  using Result = ProofNews;
  Instance instance{};
  Plan plan{};
  std::int64_t work = 0;
};

ProofJob::Result run_job(const ProofJob& job, JobReporter& reporter);

}  // namespace hazroute::web
