#include "io/csv_writer.hpp"

#include "io/numbers.hpp"
#include "io/strings.hpp"

namespace hazroute {

std::string csv_text(std::string_view text) {
  const std::string_view start = trimmed(text).substr(0, 1);
  const bool formula = !start.empty() && has_text("=+-@", start) && !(start == "-" && parse_number(text));
  // Where the list separator is a semicolon, an unquoted one would start a new cell.
  if (!formula && text.find_first_of(",;\"\t\r\n") == std::string_view::npos && trimmed(text) == text) {
    return std::string(text);
  }
  std::string cell = formula ? "\"'" : "\"";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

std::string csv_row(const std::vector<std::string>& cells) { return joined(cells, ",") + "\r\n"; }

}  // namespace hazroute
