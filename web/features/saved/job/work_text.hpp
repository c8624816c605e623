// Writes own work as the JSON that is stored.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "io/plan_json.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct WorkText {
  std::string instance{};  // Empty unless it was asked for.
  std::string plan{};      // Empty without a plan.
};

struct WorkTextJob {
  static constexpr std::string_view kind = "work_text";
  using Result = WorkText;
  std::shared_ptr<const Instance> instance{};
  bool with_instance = true;
  std::shared_ptr<const Plan> plan{};
  std::optional<RunRecord> record{};
};

WorkText run_job(const WorkTextJob& job, JobReporter& reporter);

}  // namespace hazroute::web
