#include "features/inside/job/look_inside.hpp"

namespace hazroute::web {

LookInsideJob::Result run_job(const LookInsideJob& job, JobReporter& reporter) {
  return look_inside(Problem(job.instance), job.spec, job.member,
                     [&](double share) { reporter.progress(share); });
}

}  // namespace hazroute::web
