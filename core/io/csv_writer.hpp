// Writes comma-separated values that a spreadsheet opens without running any of them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hazroute {

// Excel takes a file for UTF-8 only if it starts with this.
inline constexpr std::string_view csv_start = "\xEF\xBB\xBF";

// Users' text as a cell. Text that a spreadsheet would take for a formula gets an apostrophe in front.
std::string csv_text(std::string_view text);

// Of cells from csv_text, and numbers.
std::string csv_row(const std::vector<std::string>& cells);

}  // namespace hazroute
