#include "features/answers/job/site_split.hpp"

#include "io/item_weights.hpp"

namespace hazroute::web {

SiteSplitJob::Result run_job(const SiteSplitJob& job, JobReporter& /*reporter*/) {
  return split_customers(job.instance, item_weights(job.instance));
}

}  // namespace hazroute::web
