#include "cli/exports.hpp"

#include "cli/files.hpp"
#include "io/vrplib_solution.hpp"
#include "model/error.hpp"

namespace hazroute::cli {

FlagGroup export_flags() { return {"Exports", {{"--sol", "FILE", "The routes as a VRPLIB solution"}}}; }

void check_targets(const Arguments& arguments) {
  for (const char* flag : {"--output", "--sol"}) {
    const std::optional<std::string> path = arguments.text(flag);
    if (!path) continue;
    if (same_file(*path, arguments.text("INSTANCE").value_or(""))) {
      throw InputError(flag, "this would replace the instance", "Name another file.");
    }
    check_writable(*path);
  }
}

bool exports_to_standard_output(const Arguments& arguments) { return arguments.text("--sol") == "-"; }

void write_exports(const Arguments& arguments, const Input& input, const PlanFile& file) {
  if (const auto path = arguments.text("--sol")) {
    write_output(*path, write_vrplib_solution(input.instance, file.plan));
  }
}

}  // namespace hazroute::cli
