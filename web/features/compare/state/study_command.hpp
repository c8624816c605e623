// The shell line that repeats a study with the command and GNU parallel.
#pragma once

#include <string>

#include "features/compare/state/study.hpp"

namespace hazroute::web {

// It writes the summary of each run to runs.jsonl, instance by instance in the order of the study's CSV.
std::string study_command(const Study& study);

}  // namespace hazroute::web
