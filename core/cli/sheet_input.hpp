// A spreadsheet as the command's input. One refusal lists all that it and the flags lack.
#pragma once

#include "cli/input.hpp"
#include "io/sheet/fleet_table.hpp"
#include "io/sheet/round.hpp"

namespace hazroute::cli {

// The round without its vehicle and rules; its notes go to standard error. Throws InputError.
// Without a fleet and without --capacity, `fleet` becomes that of a sheet beside the orders, if there is one.
sheet::Round read_sheet_input(const Arguments& arguments, const Source& source,
                              std::optional<sheet::Fleet>& fleet);

// Applies --distances and --distance-unit. `ids` are other names for the places. Throws InputError.
void add_road_distances(const Arguments& arguments, const std::map<std::string, CustomerIndex>& ids,
                        Instance& instance);

}  // namespace hazroute::cli
