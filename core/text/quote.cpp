#include "text/quote.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute {

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 120;
  const std::string_view shown = start_of(text, longest);
  std::string result = "\"";
  for (const char c : shown) {
    const auto byte = static_cast<unsigned char>(c);
    result += byte < 0x20 || byte == 0x7F ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
  }
  return result + (shown.size() < text.size() ? "…\"" : "\"");
}

std::string some_in_quotes(const std::vector<std::string>& texts, std::size_t most) {
  std::vector<std::string> shown;
  for (std::size_t i = 0; i < std::min(most, texts.size()); ++i) shown.push_back(in_quotes(texts[i]));
  return joined(shown, ", ") +
         (texts.size() > most ? " and " + std::to_string(texts.size() - most) + " more" : "");
}

}  // namespace hazroute
