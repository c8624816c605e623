#include "features/answers/job/safety_sweep.hpp"

namespace hazroute::web {

SafetySweepJob::Result run_job(const SafetySweepJob& job, JobReporter& reporter) {
  std::int32_t done = 0;
  sweep_safety_distance(job.instance, job.distances, job.spec, job.work, [&](const SweepPoint& point) {
    reporter.part(static_cast<double>(++done) / count_of(job.distances), point);
  });
  return done;
}

}  // namespace hazroute::web
