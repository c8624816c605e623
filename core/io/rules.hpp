// The format hazroute-rules, version 1, and the presets.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "hazards/notes.hpp"
#include "io/json.hpp"
#include "model/instance.hpp"

namespace hazroute {

std::vector<Rules> rule_presets();

// A rules file, or an instance whose rules are to be borrowed. Throws InputError.
Rules read_rules(std::string_view bytes, std::string_view file_name);

// For use on other goods: its rules with its own conflicts added, or those conflicts alone.
Rules rules_of_instance(const Instance& instance);

// Rules inside an instance are the id of a preset, or the whole of a rules file. Throws InputError.
Rules read_rules_value(const Json& value);
std::string rules_value(const Rules& rules);

}  // namespace hazroute
