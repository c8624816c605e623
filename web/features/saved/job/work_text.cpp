#include "features/saved/job/work_text.hpp"

#include "io/instance_json.hpp"

namespace hazroute::web {

WorkText run_job(const WorkTextJob& job, JobReporter& /*reporter*/) {
  return {job.with_instance ? write_instance_json(*job.instance) : "",
          job.plan ? write_plan_json(*job.instance, *job.plan, job.record) : ""};
}

}  // namespace hazroute::web
