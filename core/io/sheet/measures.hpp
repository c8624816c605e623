// The units that a spreadsheet may name, in a header or after a number, and the names of load units.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/equipment.hpp"

namespace hazroute::sheet {

// The short name for any spelling: "cm" for "Centimetres", "kg" for "KGS". Else empty.
std::string unit_named(std::string_view word);

// 0 for any other unit.
double millimetres_in(std::string_view unit);
double kilograms_in(std::string_view unit);
double litres_in(std::string_view unit);
// Of a unit of driven distance: m or mi. Any other counts as km.
double kilometres_in(std::string_view unit);
// These two hold for units without a factor too. An amount is a weight or a volume.
bool is_volume_unit(std::string_view unit);
bool is_amount_unit(std::string_view unit);

// For names such as "Drums", "EPAL" or "IBC 1000 l".
std::optional<LoadUnit> load_unit_named(std::string_view text);

// In lower case, without accents, and with one space for each run of other signs than letters and digits.
std::string plain_words(std::string_view text);

}  // namespace hazroute::sheet
