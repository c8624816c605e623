// Puts an instance under a set of rules: its classes, as written, are mapped to theirs.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/rules.hpp"
#include "model/instance.hpp"

namespace hazroute {

// The user's answers: the classes of the rules that a label stands for. None: the goods are neutral.
using ClassChoices = std::map<std::string, std::vector<std::string>>;

enum class Match : std::uint8_t { exact, mapped, chosen, unknown };

struct ClassReading {
  std::string label{};  // From hazard_labels.
  Match match = Match::unknown;
  std::vector<std::string> classes{};
  bool operator==(const ClassReading&) const = default;
};

// One for each label that an item has. Rules without classes take every label for a class of its own.
std::vector<ClassReading> class_readings(const Instance& instance, const Rules& rules,
                                         const ClassChoices& choices = {});

struct RulesApplied {
  Instance instance{};                  // With only the classes that its items have.
  std::vector<std::string> mappings{};  // A sentence for each label that the rules name differently.
  std::vector<std::string> warnings{};  // That they restrict nothing, or that the distance is below theirs.
};

// `safety_distance`, in the instance's unit, replaces the rules' shared one. Throws Question for an unknown
// label, and for a distance of the rules that cannot be put into the instance's unit.
RulesApplied apply_rules(Instance instance, const Rules& rules, const ClassChoices& choices = {},
                         std::optional<Length> safety_distance = std::nullopt);

// The rules' shared distance in a unit of the floor, if it has one and both units are known.
std::optional<Length> rules_distance(const Rules& rules, std::string_view unit);

}  // namespace hazroute
