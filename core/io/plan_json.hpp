// The format hazroute-plan, version 1.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/json.hpp"
#include "io/plan_file.hpp"
#include "proof/prove.hpp"

namespace hazroute {

// Takes UTF-8. Throws InputError.
PlanFile read_plan_json(std::string_view text, const Instance& instance);
// The same for a plan inside another document.
PlanFile read_plan_json(const Json& root, const Instance& instance);

// `cost` is recomputed, and `feasible` is the checker's verdict. A proof must be about this plan, or a
// cheaper one.
std::string write_plan_json(const Instance& instance, const Plan& plan,
                            const std::optional<RunRecord>& run = std::nullopt, const Proof* proof = nullptr);

// Every setting by name, as the record of a run holds them.
std::string settings_json(const Parameters& parameters);

}  // namespace hazroute
