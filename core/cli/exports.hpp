// The files that `solve` and `export` write besides the plan.
#pragma once

#include "cli/arguments.hpp"
#include "cli/input.hpp"
#include "io/plan_file.hpp"
#include "proof/prove.hpp"

namespace hazroute::cli {

FlagGroup export_flags();

// Throws InputError if a file cannot be written, or would replace the instance.
void check_targets(const Arguments& arguments);

// Then the plan must not go there too.
bool exports_to_standard_output(const Arguments& arguments);

void write_exports(const Arguments& arguments, const Input& input, const PlanFile& file,
                   const Proof* proof = nullptr);

}  // namespace hazroute::cli
