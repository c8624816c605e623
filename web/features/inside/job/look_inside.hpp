// Does a run again up to one member, and tells how that member was made.
#pragma once

#include <string_view>

#include "run/look_inside.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct LookInsideJob {
  static constexpr std::string_view kind = "look_inside";
  using Result = MemberInside;
  Instance instance{};
  RunSpec spec{};
  MemberId member = 0;
};

LookInsideJob::Result run_job(const LookInsideJob& job, JobReporter& reporter);

}  // namespace hazroute::web
