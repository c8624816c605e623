#include "features/answers/job/load_answer.hpp"

namespace hazroute::web {

LoadAnswerJob::Result run_job(const LoadAnswerJob& job, JobReporter& /*reporter*/) {
  return why_not_together(job.instance, job.customers);
}

}  // namespace hazroute::web
