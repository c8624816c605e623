// White space, keywords and lists in UTF-8 text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hazroute {

// How many bytes the white space at the start takes: 0 if there is none. No-break and zero-width spaces
// count.
std::size_t space_at_start(std::string_view text);
std::string_view trimmed(std::string_view text);
// The runs between white space.
std::vector<std::string_view> words_of(std::string_view text);

// For keywords: these two change A to Z only, so every byte keeps its place. Compare users' names by name_key
// (text/unicode.hpp).
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool has_text(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

// Whether `word` is one of those in a list like "kg|kilo|kilogram".
bool is_among(std::string_view word, std::string_view list);

// `part` must not be empty.
std::string replace_all(std::string_view text, std::string_view part, std::string_view by);
std::string joined(const std::vector<std::string>& parts, std::string_view between);
// "2l_cvrp0101" for "data/2l_cvrp0101.txt".
std::string file_stem(std::string_view file_name);

}  // namespace hazroute
