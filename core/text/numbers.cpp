#include "text/numbers.hpp"

#include <algorithm>
#include <cmath>

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include "text/strings.hpp"

namespace hazroute {
namespace {

constexpr std::string_view minus_sign = "−";

bool take(std::string_view& text, std::string_view start) {
  if (!text.starts_with(start)) return false;
  text.remove_prefix(start.size());
  return true;
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take_group_mark(std::string_view& text, DecimalMark mark) {
  const std::size_t space = space_at_start(text);
  text.remove_prefix(space);
  return space > 0 || take(text, mark == DecimalMark::point ? "," : ".") || take(text, "'") ||
         take(text, "’");
}

}  // namespace

std::optional<double> parse_number(std::string_view text) {
  if (has_text(text, minus_sign)) return parse_number(replace_all(text, minus_sign, "-"));
  if (!text.starts_with("+-")) take(text, "+");
  double value = NAN;
  const char* end = text.data() + text.size();
  if (fast_float::from_chars(text.data(), end, value).ptr != end || !std::isfinite(value))
    return std::nullopt;
  return value + 0.0;  // Turns −0 into 0.
}

std::optional<double> parse_number(std::string_view text, DecimalMark mark) {
  text = trimmed(text);
  std::string plain = !take(text, "+") && (take(text, "-") || take(text, minus_sign)) ? "-" : "";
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

std::string number_text(double value) { return fmt::format("{}", value + 0.0); }

std::string fixed_text(double value, std::int32_t decimals) {
  return fmt::format("{:.{}f}", value, decimals);
}

std::string significant_text(double value, std::int32_t digits) {
  return fmt::format("{:.{}g}", value + 0.0, digits);
}

std::string thousandths_text(std::int64_t count) {
  std::string text =
      fmt::format("{}{}.{:03}", count < 0 ? "-" : "", std::abs(count / 1000), std::abs(count % 1000));
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

std::string with_commas(std::string number) {
  const std::size_t first_digit = number.starts_with('-') ? 1 : 0;
  for (std::size_t at = std::min(number.find('.'), number.size()); at > first_digit + 3; at -= 3) {
    number.insert(at - 3, ",");
  }
  return number;
}

}  // namespace hazroute
