// Numbers in text, whatever the locale of the program and of the person who wrote them. On fast_float and
// {fmt}.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace hazroute {

// "12", "-0.5", "+.5", "−3", "1e3"; nothing else, and nothing infinite.
std::optional<double> parse_number(std::string_view text);

enum class DecimalMark : std::uint8_t { point, comma };

// As people write it: also "1,234.5", "1 234,5" and "1'234". Groups must have three digits.
std::optional<double> parse_number(std::string_view text, DecimalMark mark);

// The shortest text that parse_number reads back as the same number.
std::string number_text(double value);
std::string fixed_text(double value, std::int32_t decimals);
// Rounded to so many significant digits, without trailing zeros.
std::string significant_text(double value, std::int32_t digits);
// Exact, and without trailing zeros: "450.5" for 450500.
std::string thousandths_text(std::int64_t count);
// "12,480.5" for "12480.5".
std::string with_commas(std::string number);

}  // namespace hazroute
