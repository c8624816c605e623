// The flags that change an instance's fleet and its times.
#pragma once

#include "cli/arguments.hpp"
#include "io/sheet/fleet_table.hpp"

namespace hazroute::cli {

FlagGroup day_flags();

// These throw InputError.
std::optional<sheet::Fleet> fleet_flag(const Arguments& arguments);
// With `fleet`, its types replace the instance's, and sites keep those of the same name.
void change_fleet(const Arguments& arguments, const std::optional<sheet::Fleet>& fleet, Instance& instance);
void change_day(const Arguments& arguments, Instance& instance);

}  // namespace hazroute::cli
