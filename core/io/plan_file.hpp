// A plan as someone saved it, with what it claims about itself.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "check/checker.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"
#include "run/run_spec.hpp"

namespace hazroute {

struct PlanFile {
  Plan plan{};  // Every index in it exists in the instance, so it can be drawn; it need not be valid.
  std::vector<Violation> strays{};  // The customers and items that the instance lacks, left out of `plan`.
  std::optional<double> cost{};
  std::optional<RunRecord> run{};  // Absent too when this version could not repeat the run.
};

// Plan JSON, a VRPLIB .sol or a share link, in any common encoding. Throws InputError for a malformed file
// only.
PlanFile read_plan(std::string_view bytes, std::string_view file_name, const Instance& instance);

// The strays, the checker's findings and a wrong cost. Empty when the plan is valid.
std::vector<Violation> check_plan_file(const Instance& instance, const PlanFile& file);

}  // namespace hazroute
