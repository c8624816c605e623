// --rules, --class and --safety-distance, and what the command says about the rules.
#pragma once

#include <string>

#include "cli/arguments.hpp"
#include "io/sheet/remarks.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute::cli {

// A query for the classes that the flags leave unknown.
void ask_about_classes(const Arguments& arguments, const Instance& instance, sheet::Remarks& remarks);

// Also tells what the rules leave out for these goods. Throws InputError.
void change_rules(const Arguments& arguments, bool from_sheet, Instance& instance);

void tell_assumed_unit(const std::string& unit);

// A line for each vehicle, if the goods have transport categories.
void tell_points(const Instance& instance, const Plan& plan);

}  // namespace hazroute::cli
