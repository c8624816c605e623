// The commands of the program, one per file.
#pragma once

#include "cli/arguments.hpp"

namespace hazroute::cli {

Command solve_command();
Command check_command();
Command export_command();
Command convert_command();
Command generate_command();

}  // namespace hazroute::cli
