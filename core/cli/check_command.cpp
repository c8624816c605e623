// `check` and `export`: the two commands that take a finished plan.
#include <algorithm>

#include "cli/commands.hpp"
#include "cli/exports.hpp"
#include "cli/files.hpp"
#include "cli/input.hpp"
#include "cli/progress.hpp"
#include "cli/rules_flags.hpp"
#include "io/link/link.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::cli {
namespace {

Flag plan_word() {
  return {"[PLAN]", "", "Hazroute JSON, a VRPLIB solution or a link; a link as INSTANCE needs none"};
}

PlanFile read_plan_word(const Arguments& arguments, const Input& input) {
  const std::optional<std::string> path = arguments.text("PLAN");
  if (!path && !is_link(input.source.bytes))
    throw InputError("", "PLAN is required", "Name the plan's file after the instance.");
  const Source source = path ? read_source(*path) : input.source;
  return read_plan(source.bytes, source.name, input.instance);
}

// A plan must not choose the rules that it is checked by, so its flags are only pointed out.
void tell_of_flags(const Input& input, const PlanFile& file) {
  if (!file.run || file.run->flags == input.flags || file.run->flags.empty()) return;
  tell("The plan was solved with " + in_quotes(joined(file.run->flags, " ")) +
       ". Give the same flags to check it by those rules.");
}

Status run_check(const Arguments& arguments) {
  const Input input = read_input_instance(arguments);
  const PlanFile file = read_plan_word(arguments, input);
  tell_points(input.instance, file.plan);
  const std::vector<Violation> violations = check_plan_file(input.instance, file);
  if (violations.empty()) {
    const auto vehicles = std::count_if(file.plan.routes.begin(), file.plan.routes.end(),
                                        [](const Route& route) { return !route.customers.empty(); });
    const Score score{{}, plan_cost(input.instance, file.plan), static_cast<std::int32_t>(vehicles)};
    write_output("-", "valid, " + score_words(score) + "\n");
    return Status::done;
  }
  std::string lines;
  for (const Violation& violation : violations) lines += violation.message + "\n";
  write_output("-", lines);
  tell("The plan is invalid: " + std::to_string(violations.size()) +
       (violations.size() == 1 ? " violation." : " violations."));
  tell_of_flags(input, file);
  return Status::infeasible;
}

Status run_export(const Arguments& arguments) {
  const std::vector<Flag> flags = export_flags().flags;
  if (std::none_of(flags.begin(), flags.end(), [&](const Flag& flag) { return arguments.has(flag.name); })) {
    throw InputError("", "nothing is asked for", "Name an export; hazroute export --help lists them.");
  }
  const Input input = read_input_instance(arguments);
  const PlanFile file = read_plan_word(arguments, input);
  check_targets(arguments);
  write_exports(arguments, input, file);
  tell_points(input.instance, file.plan);
  const std::vector<Violation> violations = check_plan_file(input.instance, file);
  if (violations.empty()) return Status::done;
  tell("The plan is invalid:");
  for (const Violation& violation : violations) tell(violation.message);
  tell_of_flags(input, file);
  return Status::infeasible;
}

}  // namespace

Command check_command() {
  return {
      "check",  "List every violation of a plan", "", {instance_word(), plan_word()}, with_instance_flags({}),
      run_check};
}

Command export_command() {
  return {"export",
          "Write a plan as a table, drawings, load sheets or a link",
          "",
          {instance_word(), plan_word()},
          with_instance_flags({export_flags()}),
          run_export};
}

}  // namespace hazroute::cli
