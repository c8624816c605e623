#include "features/compare/job/trial.hpp"

namespace hazroute::web {

TrialJob::Result run_job(const TrialJob& job, JobReporter& /*reporter*/) {
  Outcome outcome = run_trial(job.instance, job.spec, job.work);
  if (!job.with_improvements) outcome.improvements.clear();
  return outcome;
}

}  // namespace hazroute::web
