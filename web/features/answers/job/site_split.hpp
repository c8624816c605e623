// Splits the customers that no single vehicle can serve, in a worker.
#pragma once

#include "analysis/split_customers.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct SiteSplitJob {
  static constexpr std::string_view kind = "site_split";
  using Result = SplitCustomers;
  Instance instance{};
};

SiteSplitJob::Result run_job(const SiteSplitJob& job, JobReporter& reporter);

}  // namespace hazroute::web
