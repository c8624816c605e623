#include "text/unicode.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

#include <utf8proc.h>

#include "text/strings.hpp"

namespace hazroute {
namespace {

const utf8proc_uint8_t* unsigned_bytes(std::string_view text) {
  return static_cast<const utf8proc_uint8_t*>(static_cast<const void*>(text.data()));
}

// Unicode's NFKC_Casefold, with single spaces between the words. Text that is not UTF-8 keeps its bytes.
std::string folded(std::string_view text, int more_options) {
  if (text.empty()) return "";
  const int options = UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE | more_options;
  utf8proc_uint8_t* mapped = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(unsigned_bytes(text), std::ssize(text), &mapped, static_cast<utf8proc_option_t>(options));
  const std::unique_ptr<void, void (*)(void*)> owner(mapped, std::free);
  if (size >= 0) text = {static_cast<const char*>(owner.get()), static_cast<std::size_t>(size)};
  std::string key;
  for (const std::string_view word : words_of(text)) key.append(key.empty() ? "" : " ").append(word);
  return key;
}

}  // namespace

Character first_character(std::string_view text) {
  utf8proc_int32_t code = 0;
  const utf8proc_ssize_t size = utf8proc_iterate(unsigned_bytes(text), std::ssize(text), &code);
  if (size < 1) return {text.substr(0, 1), std::nullopt};
  return {text.substr(0, static_cast<std::size_t>(size)), static_cast<char32_t>(code)};
}

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  characters.reserve(text.size());
  for (; !text.empty(); text.remove_prefix(characters.back().size())) {
    characters.push_back(first_character(text).bytes);
  }
  return characters;
}

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty()) {
    const Character character = first_character(bytes);
    if (!character.code) return false;
    bytes.remove_prefix(character.bytes.size());
  }
  return true;
}

void append_utf8(std::string& text, char32_t code) {
  if (!utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(code))) code = replacement_character;
  std::array<utf8proc_uint8_t, 4> bytes{};
  text.append(bytes.data(),
              bytes.data() + utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data()));
}

std::string_view start_of(std::string_view text, std::size_t most_bytes) {
  std::size_t end = 0;
  while (end < text.size()) {
    const std::size_t next = end + first_character(text.substr(end)).bytes.size();
    if (next > most_bytes) break;
    end = next;
  }
  return text.substr(0, end);
}

std::string name_key(std::string_view text) { return folded(text, 0); }
std::string unaccented_key(std::string_view text) { return folded(text, UTF8PROC_STRIPMARK); }

}  // namespace hazroute
