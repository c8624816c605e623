// What a reader must know beside "plan checked": where the check falls short of the regulation for these
// goods. The command, the page and the load sheets print the same sentences.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hazards/reading.hpp"
#include "model/instance.hpp"

namespace hazroute {

inline constexpr std::string_view rules_caveat =
    "This is a planning and teaching aid, not a compliance check.";

// Classes that the rules do not know, products that hide a conflict, and what the rules leave out: each only
// if it bears on the goods of these customers. Customers that the instance lacks count for nothing.
std::vector<std::string> rules_notes(const Instance& instance, std::span<const CustomerIndex> customers);
// For all its customers.
std::vector<std::string> rules_notes(const Instance& instance);

// `Class "8" is read as "8L" (corrosive liquids).`
std::string reading_sentence(const ClassReading& reading, const Rules& rules);

// All that the rules leave out, whatever the goods.
std::string all_left_out(const Rules& rules);

}  // namespace hazroute
