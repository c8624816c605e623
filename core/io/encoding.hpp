// The text of a file, as editors and spreadsheets save it.
#pragma once

#include <string>
#include <string_view>

namespace hazroute {

// Takes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and else Windows-1252. Throws InputError
// for a file that is too large or is no text.
std::string decode_text(std::string_view bytes);

// Throws InputError past limits::file_bytes.
void check_file_size(std::size_t bytes);

}  // namespace hazroute
