// Numbers in text, whatever the locale of the program and of the person who wrote them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "model/units.hpp"

namespace hazroute {

// "12", "-0.5", "+.5", "1e3"; nothing else, and nothing infinite.
std::optional<double> parse_number(std::string_view text);

enum class DecimalMark : std::uint8_t { point, comma };

// As people write it: also "1,234.5", "1 234,5", "1'234" and "−3". Groups must have three digits.
std::optional<double> parse_number(std::string_view text, DecimalMark mark);

// Text that parse_number reads back as the same number, without needless digits.
std::string number_text(double value);
std::string fixed_text(double value, std::int32_t decimals);

// These throw InputError at `place` when the value is out of range or has too many decimals. The noise of
// binary arithmetic, as in 0.30000000000000004, is no decimal.
Length to_length(double value, const std::string& place);
Load to_load(double value, const std::string& place);
std::int64_t to_whole(double value, std::int64_t low, std::int64_t high, const std::string& place);

}  // namespace hazroute
