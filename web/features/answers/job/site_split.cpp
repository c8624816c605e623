#include "features/answers/job/site_split.hpp"

namespace hazroute::web {

SiteSplitJob::Result run_job(const SiteSplitJob& job, JobReporter& /*reporter*/) {
  return split_customers(job.instance);
}

}  // namespace hazroute::web
