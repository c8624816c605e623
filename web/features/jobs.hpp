// Every kind of job that a worker can do.
#pragma once

#include <vector>

#include "worker/job.hpp"

namespace hazroute::web {

std::vector<JobKind> job_kinds();

}  // namespace hazroute::web
