#include "io/text_format.hpp"

#include <algorithm>
#include <array>

#include "io/lines.hpp"
#include "io/link/link.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

// "DIMENSION : 32" starts with the keyword "dimension"; the cell "dimension,x,y" does not.
bool starts_with_keyword(std::string_view line, std::string_view keyword) {
  return line.starts_with(keyword) && trimmed(line.substr(keyword.size())).starts_with(':');
}

bool starts_json(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with("//") || text.starts_with("/*")) return has_text(text, "\"format\"");
  if (!text.starts_with('[')) return text.starts_with('{');
  // A table's title may start with a bracket too.
  const std::string_view inside = trimmed(text.substr(1));
  return inside.empty() || has_text("{[]\"", inside.substr(0, 1)) || text.ends_with(']');
}

TextFormat format_of_line(std::string_view line) {
  if (has_text(line, "--- number of customers") || line.ends_with("number of customers (no depot)")) {
    return TextFormat::iori;
  }
  if (line.ends_with("hbin,wbin")) return TextFormat::bin_packing;
  constexpr std::array<std::string_view, 3> vrplib{"dimension", "edge_weight_type", "edge_weight_format"};
  if (std::any_of(vrplib.begin(), vrplib.end(), [&](auto key) { return starts_with_keyword(line, key); }) ||
      line == "node_coord_section") {
    return TextFormat::vrplib;
  }
  const std::size_t after_number = line.find_first_not_of(" \t#0123456789", 5);
  if (line.starts_with("route") && after_number != std::string_view::npos && line[after_number] == ':' &&
      line.find_first_not_of(" \t0123456789", after_number + 1) == std::string_view::npos) {
    return TextFormat::vrplib_solution;
  }
  if (line.starts_with("cust no.") && has_text(line, "due date") &&
      line.find_first_of(",;") == std::string_view::npos)
    return TextFormat::solomon;
  return TextFormat::unknown;
}

// Like "Mill 5 6 0": a row of a matrix with spaces between the cells.
bool is_row_of_numbers(std::string_view line) {
  const std::vector<std::string_view> words = words_of(line);
  return 2 * std::count_if(words.begin(), words.end(),
                           [](auto word) { return parse_number(word).has_value(); }) >
         std::ssize(words);
}

}  // namespace

TextFormat text_format(std::string_view text) {
  if (starts_json(text)) return TextFormat::json;
  if (is_link(text)) return TextFormat::link;
  LineReader lines(text.substr(0, 100'000));
  const std::string first = lower_case(lines.peek().text);
  bool has_separators = false;
  std::int32_t balance = 0;  // Rows of numbers less other lines.
  for (std::int32_t count = 0; count < 40 && !lines.at_end(); ++count) {
    const std::string line = lower_case(lines.take().text);
    if (const TextFormat format = format_of_line(line); format != TextFormat::unknown) return format;
    balance += is_row_of_numbers(line) ? 1 : -1;
    has_separators = has_separators || line.find_first_of(",;\t|") != std::string::npos;
  }
  // A file that is cut off early still shows what it was.
  if (has_separators) return TextFormat::table;
  if (starts_with_keyword(first, "instance")) return TextFormat::iori;
  if (starts_with_keyword(first, "name")) return TextFormat::vrplib;
  return balance > 1 ? TextFormat::table : TextFormat::unknown;
}

}  // namespace hazroute
