#include "model/quote.hpp"

namespace hazroute {

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 120;
  constexpr std::string_view hex = "0123456789abcdef";
  std::string result = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    const bool starts_character = (byte & 0xC0U) != 0x80U;
    if (starts_character && result.size() > longest) return result + "…\"";
    if (byte < 0x20 || byte == 0x7F) {
      result += {'\\', 'x', hex[byte >> 4U], hex[byte & 15U]};
    } else {
      result += c;
    }
  }
  return result + '"';
}

}  // namespace hazroute
