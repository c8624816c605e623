#include "state/typed_number.hpp"

#include <algorithm>
#include <cmath>

#include "io/times.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "text/numbers.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

InputError refusal(std::string_view field, std::string_view text, const std::string& fault,
                   const std::string& remedy) {
  return {std::string(field), in_quotes(text) + " " + fault, remedy};
}

// "1,200" is 1.2 in Paris and 1200 in London; "0,125" and "1234,567" can only be decimals.
bool has_ambiguous_comma(std::string_view number) {
  const std::string_view digits = number.substr(number.starts_with('-') ? 1 : 0);
  const std::size_t comma = digits.find(',');
  return comma >= 1 && comma <= 3 && digits[0] != '0' && digits.size() - comma == 4;
}

std::int64_t typed_thousandths(std::string_view field, std::string_view text, std::int64_t low,
                               std::int64_t high) {
  const double scale = thousandths;
  const double value =
      typed_number(field, text, static_cast<double>(low) / scale, static_cast<double>(high) / scale);
  const double rounded = std::round(value * scale);
  if (rounded / scale != value) throw refusal(field, text, "has more than three decimals", "Round it.");
  return static_cast<std::int64_t>(rounded);
}

}  // namespace

double typed_number(std::string_view field, std::string_view text, double low, double high) {
  std::string number(trimmed(text));
  if (has_ambiguous_comma(number)) {
    throw refusal(field, text, "can be read in two ways",
                  "Leave out a thousands separator, or use a decimal point.");
  }
  std::replace(number.begin(), number.end(), ',', '.');
  const std::string range = "Type a number from " + number_to_type(low) + " to " + number_to_type(high) + ".";
  const std::optional<double> value = parse_number(number);
  if (!value) throw refusal(field, text, "is not a number", range);
  if (*value < low || *value > high) throw refusal(field, text, "is out of range", range);
  return *value;
}

std::int64_t typed_whole(std::string_view field, std::string_view text, std::int64_t low, std::int64_t high) {
  const double value = typed_number(field, text, static_cast<double>(low), static_cast<double>(high));
  if (value != std::floor(value))
    throw refusal(field, text, "is not a whole number", "Leave out the decimals.");
  return static_cast<std::int64_t>(value);
}

Length typed_length(std::string_view field, std::string_view text, Length least) {
  return Length(typed_thousandths(field, text, least.raw(), limits::length.raw()));
}

Load typed_load(std::string_view field, std::string_view text, Load least) {
  return Load(typed_thousandths(field, text, least.raw(), limits::load.raw()));
}

std::optional<double> typed_limit(std::string_view field, std::string_view text, double low, double high) {
  return trimmed(text).empty() ? std::nullopt : std::optional(typed_number(field, text, low, high));
}

std::optional<Window> typed_hours(std::string_view field, std::string_view text) {
  const std::optional<Window> hours = parse_hours(text);
  if (hours || trimmed(text).empty()) return hours;
  throw InputError(std::string(field), in_quotes(text) + " are no opening hours",
                   "Write them like 8:00-16:00, or leave the field empty.");
}

std::optional<double> typed_duration(std::string_view field, std::string_view text, double bare_minutes) {
  const std::optional<double> minutes = parse_duration(text, bare_minutes);
  if (minutes || trimmed(text).empty()) return minutes;
  throw InputError(std::string(field), in_quotes(text) + " is no duration",
                   "Write it like 25 min, 9 h or 8:30.");
}

std::string number_to_type(double value) {
  constexpr std::int32_t most_decimals = 9;
  std::int32_t decimals = 0;
  while (decimals < most_decimals && parse_number(fixed_text(value, decimals)) != value) ++decimals;
  return fixed_text(value, decimals);
}

}  // namespace hazroute::web
