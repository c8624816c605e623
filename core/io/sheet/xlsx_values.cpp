#include "io/sheet/xlsx_values.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "io/numbers.hpp"
#include "io/strings.hpp"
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
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::uint32_t code = 0;
    const char* at = text.data() + i;
    if (text.substr(i).starts_with("_x") && i + 6 < text.size() && at[6] == '_' &&
        std::from_chars(at + 2, at + 6, code, 16).ptr == at + 6) {
      if (code != '\r' && code != 0) append_utf8(plain, code);
      i += 6;
    } else {
      plain += text[i];
    }
  }
  return plain;
}

std::string shown_number(double value) { return significant_text(value, 15); }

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
