// A spreadsheet as the command's input. One refusal lists all that it and the flags lack.
#pragma once

#include "cli/input.hpp"
#include "io/sheet/round.hpp"

namespace hazroute::cli {

// The round without its vehicle and rules; its notes go to standard error. Throws InputError.
sheet::Round read_sheet_input(const Arguments& arguments, const Source& source);

// Applies --distances and --distance-unit. `ids` are other names for the places. Throws InputError.
void add_road_distances(const Arguments& arguments, const std::map<std::string, CustomerIndex>& ids,
                        Instance& instance);

}  // namespace hazroute::cli
