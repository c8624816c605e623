#include "io/numbers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "io/strings.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"

namespace hazroute {
namespace {

bool take(std::string_view& text, std::string_view start) {
  if (!text.starts_with(start)) return false;
  text.remove_prefix(start.size());
  return true;
}

std::string_view take_digits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

bool take_minus(std::string_view& text) { return !take(text, "+") && (take(text, "-") || take(text, "−")); }

bool take_group_mark(std::string_view& text, DecimalMark mark) {
  const std::size_t space = space_at_start(text);
  text.remove_prefix(space);
  return space > 0 || take(text, mark == DecimalMark::point ? "," : ".") || take(text, "'") ||
         take(text, "’");
}

// Fifteen digits and their power of ten are exact as doubles, so one division rounds as strtod does. In
// WebAssembly, strtod computes in 128 bits and takes most of the time of reading a file.
constexpr std::size_t most_exact_digits = 15;

double exact_decimal(std::string_view whole, std::string_view fraction) {
  double digits = 0;
  double scale = 1;
  for (const char digit : whole) digits = digits * 10 + (digit - '0');
  for (const char digit : fraction) {
    digits = digits * 10 + (digit - '0');
    scale *= 10;
  }
  return digits / scale;
}

// printf follows the locale, which a program that links us may have set.
std::string printed(const char* format, std::int32_t precision, double value) {
  std::array<char, 400> buffer{};
  std::snprintf(buffer.data(), buffer.size(), format, precision, value);
  std::string text = buffer.data();
  std::replace(text.begin(), text.end(), ',', '.');
  return text;
}

std::int64_t to_thousandths(double value, const std::string& place, double limit) {
  if (!(std::abs(value) <= to_units(limits::load))) {
    throw InputError(place, number_text(value) + " is too large",
                     "Use a larger unit, to keep it within " + number_text(limit) + ".");
  }
  const double scaled = value * thousandths;
  const double whole = std::round(scaled);
  if (std::abs(scaled - whole) > 1e-7 + std::abs(scaled) * 1e-15) {
    throw InputError(place, number_text(value) + " has more than three decimals",
                     "Round it, or use a smaller unit.");
  }
  return static_cast<std::int64_t>(whole);
}

}  // namespace

std::optional<double> parse_number(std::string_view text) {
  const bool minus = take_minus(text);
  const std::string_view whole = take_digits(text);
  const std::string_view fraction = take(text, ".") ? take_digits(text) : "";
  if (whole.empty() && fraction.empty()) return std::nullopt;
  if (text.empty() && whole.size() + fraction.size() <= most_exact_digits) {
    return minus ? 0.0 - exact_decimal(whole, fraction) : exact_decimal(whole, fraction);
  }
  std::int64_t exponent = 0;
  if (take(text, "e") || take(text, "E")) {
    const bool negative = take_minus(text);
    const std::string_view digits = take_digits(text);
    if (digits.empty() || digits.size() > 6) return std::nullopt;
    for (const char digit : digits) exponent = exponent * 10 + (digit - '0');
    if (negative) exponent = -exponent;
  }
  if (!text.empty()) return std::nullopt;
  // Without a decimal point, strtod reads the same in every locale.
  std::string plain = minus ? "-" : "";
  plain.append(whole).append(fraction);
  exponent -= count_of(fraction);
  if (exponent != 0) plain += "e" + std::to_string(exponent);
  const double value = std::strtod(plain.c_str(), nullptr);
  if (!std::isfinite(value)) return std::nullopt;
  return value + 0.0;  // Turns −0 into 0.
}

std::optional<double> parse_number(std::string_view text, DecimalMark mark) {
  text = trimmed(text);
  std::string plain = take_minus(text) ? "-" : "";
  const std::string_view first = take_digits(text);
  plain += first;
  const bool may_group = !first.empty() && first.size() <= 3 && first.front() != '0';
  while (take_group_mark(text, mark)) {
    const std::string_view group = take_digits(text);
    if (!may_group || group.size() != 3) return std::nullopt;
    plain += group;
  }
  if (take(text, mark == DecimalMark::point ? "." : ",")) {
    plain += ".";
  } else if (first.empty()) {
    return std::nullopt;
  }
  return parse_number(plain.append(text));
}

std::string number_text(double value) {
  if (std::abs(value) < 1e15 && value == std::floor(value)) {
    return std::to_string(static_cast<std::int64_t>(value));
  }
  for (std::int32_t digits = 15; digits < 17; ++digits) {
    std::string text = printed("%.*g", digits, value);
    if (parse_number(text) == value) return text;
  }
  return printed("%.*g", 17, value);
}

std::string fixed_text(double value, std::int32_t decimals) { return printed("%.*f", decimals, value); }

Length to_length(double value, const std::string& place) {
  return Length(to_thousandths(value, place, to_units(limits::length)));
}
Load to_load(double value, const std::string& place) {
  return Load(to_thousandths(value, place, to_units(limits::load)));
}

std::int64_t to_whole(double value, std::int64_t low, std::int64_t high, const std::string& place) {
  const bool in_range = value >= static_cast<double>(low) && value <= static_cast<double>(high);
  if (in_range && value == std::floor(value)) return static_cast<std::int64_t>(value);
  throw InputError(place, number_text(value) + " is not allowed",
                   "Give a whole number from " + std::to_string(low) + " to " + std::to_string(high) + ".");
}

}  // namespace hazroute
