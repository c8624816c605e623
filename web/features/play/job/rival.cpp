#include "features/play/job/rival.hpp"

namespace hazroute::web {

RivalJob::Result run_job(const RivalJob& job, JobReporter& /*reporter*/) {
  return job.shelves ? shelf_attempt(job.game, job.instance) : solver_attempt(job.game, job.instance);
}

}  // namespace hazroute::web
