// Separated values: RFC 4180 with any separator and any line ending, and lenient about stray quotes.
#pragma once

#include <string_view>

#include "io/sheet/table.hpp"

namespace hazroute::sheet {

// That of a first line like "sep=;", else 0.
char declared_separator(std::string_view text);

// Takes UTF-8. Throws InputError.
Table read_csv(std::string_view text, char separator);

// The first rows, as far as they can be read.
Table peek_csv(std::string_view text, char separator);

}  // namespace hazroute::sheet
