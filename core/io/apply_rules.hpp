// Puts an instance under a set of rules, and asks what must be known for that. The classes stay as written.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hazards/derive.hpp"
#include "hazards/reading.hpp"
#include "io/rules.hpp"
#include "model/instance.hpp"

namespace hazroute {

// One for each class that an item has. Rules without classes take each for a class of its own.
std::vector<ClassReading> class_readings(const Instance& instance, const Rules& rules,
                                         const ClassChoices& choices = {});

struct RulesApplied {
  Instance instance{};
  std::vector<std::string> mappings{};  // A sentence for each class that the rules name differently.
  std::vector<std::string> warnings{};  // That they restrict nothing, or that the distance is below theirs.
};

// The rules take the place of the instance's former rules, or of its own conflicts if it had none. Rules
// without classes stand for none at all. The answers given under the same rules before still hold, unless
// `choices` overrules them. `safety_distance`, in the instance's unit, replaces the rules' shared one.
// Throws Question for unknown classes, and for a distance that cannot be put into the instance's unit.
RulesApplied apply_rules(Instance instance, const Rules& rules, const ClassChoices& choices = {},
                         std::optional<Length> safety_distance = std::nullopt);

// The same, but it leaves unknown classes for later (hazards/derive.hpp).
void set_rules(Instance& instance, const Rules& rules, const ClassChoices& choices = {},
               std::optional<Length> safety_distance = std::nullopt);

}  // namespace hazroute
