#include "features/compare/job/trial.hpp"

namespace hazroute::web {

TrialJob::Result run_job(const TrialJob& job, JobReporter& /*reporter*/) {
  return run_trial(job.instance, job.spec, job.work);
}

}  // namespace hazroute::web
