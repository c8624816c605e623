// The conflicts that an instance's rules put between its written classes. They are worked out whenever they
// are needed and never stored, so other rules, or a class added later, always give the right answer.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

// At most one for each pair of classes. Where the rules cannot be applied, it errs on the safe side: a class
// that they do not know rides with no other, and a distance in an unknown unit makes its conflict total.
std::vector<Conflict> derived_conflicts(const Instance& instance);

// A distance of the rules in a unit of the floor; absent if that unit is not known.
std::optional<Length> in_floor_unit(Length distance, const Rules& rules, std::string_view unit);
// The rules' shared distance in a unit of the floor, if it has one and both units are known.
std::optional<Length> rules_distance(const Rules& rules, std::string_view unit);

}  // namespace hazroute
