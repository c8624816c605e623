// Bytes turned into UTF-8, by iconv.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace hazroute {

// `encoding` is iconv's name, and `unit` the bytes of its code unit. A unit that stands for no character
// gives replacement_character. Absent if the bytes end in the middle of a unit.
std::optional<std::string> to_utf8(std::string_view bytes, const char* encoding, std::size_t unit);

// A file's bytes, in an encoding that docs/formats.md lists. The result has no byte-order mark.
std::optional<std::string> to_utf8(std::string_view bytes);

}  // namespace hazroute
