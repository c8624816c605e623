// The flags that say how to read a spreadsheet, as the choices that its reader takes.
#pragma once

#include <optional>
#include <vector>

#include "cli/arguments.hpp"
#include "io/sheet/round.hpp"

namespace hazroute::cli {

FlagGroup sheet_flags();
// Throws InputError if one is given for an instance that is no spreadsheet.
void refuse_sheet_flags(const Arguments& arguments);

// These throw InputError.
std::optional<DecimalMark> decimal_flag(const Arguments& arguments);
sheet::TableChoices table_choices(const Arguments& arguments, const std::vector<sheet::Table>& tables);
sheet::RoundChoices round_choices(const Arguments& arguments, const sheet::RoundTable& table);

// The two numbers of --depot, in the order given. None if it gives a name.
std::optional<Point> depot_numbers(const Arguments& arguments);

}  // namespace hazroute::cli
