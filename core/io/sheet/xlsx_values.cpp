#include "io/sheet/xlsx_values.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "text/decoding.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

std::string two_digits(std::int64_t value) { return std::to_string(100 + value).substr(1); }

// `day` counts from 1 March 1600, so that a leap day ends its year.
std::string calendar_date(std::int64_t day) {
  const std::int64_t in_era = day % 146097;
  const std::int64_t year = (in_era - in_era / 1460 + in_era / 36524 - in_era / 146096) / 365;
  const std::int64_t in_year = in_era - (365 * year + year / 4 - year / 100);
  const std::int64_t month = (5 * in_year + 2) / 153;
  return std::to_string(1600 + day / 146097 * 400 + year + month / 10) + "-" +
         two_digits((month + 2) % 12 + 1) + "-" + two_digits(in_year - (153 * month + 2) / 5 + 1);
}

bool is_date_format(std::int32_t id, std::string_view code) {
  if (code.empty()) return (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (has_text("0#?", code.substr(i, 1))) return false;
    if (has_text("ydhYDH", code.substr(i, 1))) return true;
    if (code[i] == '"' || code[i] == '[')
      i = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
    else if (code[i] == '\\' || code[i] == '_')
      ++i;
  }
  return false;
}

// Of the sections of a format, the first is for positive numbers.
NumberFormat first_section(std::string_view code) {
  NumberFormat format;
  for (std::size_t i = 0; i < code.size() && code[i] != ';'; ++i) {
    const char sign = code[i];
    const auto enclosed = [&](char closing) {
      const std::size_t start = i + 1;
      i = std::min(code.find(closing, start), code.size());
      return code.substr(start, i - start);
    };
    if (sign == '"') {
      format.words += enclosed('"');
    } else if (sign == '[') {
      enclosed(']');
    } else if (has_text("\\_*", {&sign, 1}) && i + 1 < code.size()) {
      // A backslash shows the next character; the other two only pad with it.
      const std::string_view next = first_character(code.substr(i + 1)).bytes;
      if (sign == '\\') format.words += next;
      i += next.size();
    } else if (lower_case(code.substr(i, 7)) == "general") {
      i += 6;
    } else if (has_text("0#?", {&sign, 1})) {
      format.divisor = 1;
    } else if (sign == ',') {
      format.divisor *= 1000;
    } else if (!has_text(".%@/", {&sign, 1}) && !is_among(lower_case(code.substr(i, 2)), "e+|e-")) {
      format.words += sign;
    }
  }
  format.words = trimmed(format.words);
  const bool only_signs = format.words.find_first_not_of(" +-().,:/$0123456789") == std::string::npos;
  return only_signs ? NumberFormat() : format;
}

// The code unit of an escape like _x000D_ at the start of the text.
std::optional<std::uint16_t> escaped_unit(std::string_view text) {
  std::uint16_t unit = 0;
  if (text.size() < 7 || !text.starts_with("_x") || text[6] != '_') return std::nullopt;
  return std::from_chars(&text[2], &text[6], unit, 16).ptr == &text[6] ? std::optional(unit) : std::nullopt;
}

}  // namespace

std::optional<CellReference> cell_reference(std::string_view text) {
  CellReference reference;
  std::size_t letters = 0;
  for (; letters < std::min<std::size_t>(3, text.size()) && text[letters] >= 'A' && text[letters] <= 'Z';
       ++letters) {
    reference.column = reference.column * 26 + (text[letters] - 'A' + 1);
  }
  const char* end = text.data() + text.size();
  const auto parsed = std::from_chars(text.data() + letters, end, reference.row);
  if (letters == 0 || parsed.ptr != end || reference.row < 1) return std::nullopt;
  --reference.column;
  return reference;
}

std::string unescaped(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    // Two escapes in a row can be one character.
    std::string utf16;
    for (; const std::optional<std::uint16_t> unit = escaped_unit(text); text.remove_prefix(7)) {
      if (*unit != '\r' && *unit != 0)
        utf16 += {static_cast<char>(*unit >> 8U), static_cast<char>(*unit & 255U)};
    }
    if (!utf16.empty()) plain += to_utf8(utf16, "UTF-16BE", 2).value_or("");
    const std::string_view unchanged = text.substr(0, text.find("_x", 1));
    plain += unchanged;
    text.remove_prefix(unchanged.size());
  }
  return plain;
}

std::string shown_number(double value) { return significant_text(value, 15); }

NumberFormat number_format(std::int32_t id, std::string_view code) {
  if (is_date_format(id, code)) return {.is_date = true};
  NumberFormat format = first_section(code);
  // With a condition, as in [>=1000]0.0," t";0" kg", the unit depends on the number. No reader knows "t or
  // kg".
  const bool has_condition = has_text(code, "[<") || has_text(code, "[>") || has_text(code, "[=");
  if (has_condition && has_text(code, ";")) {
    const std::string other = first_section(code.substr(code.find(';') + 1)).words;
    if (!other.empty() && !format.words.empty() && other != format.words)
      return {.words = format.words + " or " + other};
  }
  return format;
}

std::string shown_date(double serial, bool from_1904) {
  if (!(serial >= 0 && serial < 3e6)) return shown_number(serial);
  constexpr std::int64_t day = 24 * 60;
  constexpr std::int64_t days_to_1899_12_30 = 109511;
  const std::int64_t minutes = std::llround(serial * day);
  std::string time = two_digits(minutes % day / 60) + ":" + two_digits(minutes % 60);
  if (minutes < day) return time;
  const std::string date = calendar_date(days_to_1899_12_30 + minutes / day + (from_1904 ? 1462 : 0));
  return minutes % day == 0 ? date : date + " " + time;
}

}  // namespace hazroute::sheet
