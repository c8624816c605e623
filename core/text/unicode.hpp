// The characters of UTF-8 text, and keys under which different spellings of a name are equal. On utf8proc.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hazroute {

inline constexpr char32_t replacement_character = 0xFFFD;

struct Character {
  std::string_view bytes;
  std::optional<char32_t> code;  // Absent for a byte that starts no valid UTF-8 sequence.
};

// The text must not be empty.
Character first_character(std::string_view text);
// The UTF-8 sequences of the text. A stray byte counts as one.
std::vector<std::string_view> characters_of(std::string_view text);
bool is_utf8(std::string_view bytes);
// A code that is no character gives replacement_character.
void append_utf8(std::string& text, char32_t code);
// As many whole characters as fit in `most_bytes`.
std::string_view start_of(std::string_view text, std::size_t most_bytes);

// Equal for names that differ only in letter case, normal form, invisible characters and white space:
// "Café  Groß" and "CAFÉ GROSS", however the É is encoded. Accents count.
std::string name_key(std::string_view text);
// The same without accents: "cafe gross". For headers and searches.
std::string unaccented_key(std::string_view text);

}  // namespace hazroute
