// Segregation rules apart from any instance: the format hazroute-rules, version 1, and the presets.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

inline constexpr std::string_view rules_caveat =
    "This is a planning and teaching aid, not a compliance check.";

struct Rules {
  std::string id{};  // "us-highway"; empty unless it is a preset.
  std::string name{};
  std::string source{};
  std::string leaves_out{};
  std::string distances{};  // Which are the regulation's, and which are ours.
  std::string unit{};       // Of its distances; empty: that of the instance.
  std::vector<std::string> classes{};
  std::map<std::string, std::string> labels{};  // What a class holds: "corrosive liquids".
  // What other names stand for. A name that covers several classes stands for the strictest.
  std::map<std::string, std::vector<std::string>> aliases{};
  std::optional<Length> safety_distance{};
  std::vector<Conflict> conflicts{};
};

std::vector<Rules> rule_presets();

// A rules file, or an instance whose rules are to be borrowed. Throws InputError.
Rules read_rules(std::string_view bytes, std::string_view file_name);

Rules rules_of_instance(const Instance& instance);

}  // namespace hazroute
