#include "io/csv_writer.hpp"

#include <algorithm>

#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace hazroute {

namespace {

constexpr std::string_view other_separators = ";\t\r\n";

bool starts_formula(std::string_view text) {
  const std::string_view start = trimmed(text).substr(0, 1);
  return !start.empty() && has_text("=+-@", start) && !(start == "-" && parse_number(text));
}

}  // namespace

std::string csv_text(std::string_view text) {
  const bool plain = text.find_first_of(other_separators) == std::string_view::npos &&
                     text.find_first_of(",\"") == std::string_view::npos && trimmed(text) == text;
  if (plain && !starts_formula(text)) return std::string(text);
  std::string cell = starts_formula(text) ? "\"'" : "\"";
  for (std::size_t at = 0; at < text.size(); ++at) {
    cell.append(text[at] == '"' ? 2 : 1, text[at]);
    // A program that splits at semicolons sees no quote at the start of its cell, so it splits here too.
    if (other_separators.find(text[at]) == std::string_view::npos) continue;
    const std::size_t next = std::min(text.find_first_not_of('"', at + 1), text.size());
    if (starts_formula(text.substr(next))) cell += '\'';
  }
  return cell + '"';
}

std::string csv_row(const std::vector<std::string>& cells) { return joined(cells, ",") + "\r\n"; }

}  // namespace hazroute
