#include "text/decoding.hpp"

#include <array>
#include <cerrno>
#include <cstdint>
#include <stdexcept>

#include <iconv.h>

#include "text/unicode.hpp"

namespace hazroute {

std::optional<std::string> to_utf8(std::string_view bytes, const char* encoding, std::size_t unit) {
  if (bytes.size() % unit != 0) return std::nullopt;
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw std::runtime_error(std::string("this system's iconv cannot read ") + encoding);
  }
  std::string source(bytes);  // iconv does not take constant bytes.
  char* from = source.data();
  std::string text;
  std::array<char, 16384> block{};
  for (std::size_t left = source.size(); left > 0;) {
    char* to = block.data();
    std::size_t room = block.size();
    const bool stuck = iconv(converter, &from, &left, &to, &room) == SIZE_MAX && errno != E2BIG;
    text.append(block.data(), to);
    if (!stuck) continue;
    append_utf8(text, replacement_character);
    from += unit;
    left -= unit;
  }
  iconv_close(converter);
  return text;
}

std::optional<std::string> to_utf8(std::string_view bytes) {
  using namespace std::string_view_literals;
  // UTF-16 without a mark shows in the zero bytes of its digits and separators.
  const std::string_view start = bytes.substr(0, 2000);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == '\0' ? 1 : 0;
  const auto zeros_at = [&](std::size_t side) {
    return zeros[side] > start.size() / 8 && zeros[side] > 8 * zeros[1 - side];
  };
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return to_utf8(bytes.substr(4), "UTF-32LE", 4);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return to_utf8(bytes.substr(4), "UTF-32BE", 4);
  if (bytes.starts_with("\xFF\xFE")) return to_utf8(bytes.substr(2), "UTF-16LE", 2);
  if (bytes.starts_with("\xFE\xFF")) return to_utf8(bytes.substr(2), "UTF-16BE", 2);
  if (zeros_at(0) || zeros_at(1)) return to_utf8(bytes, zeros_at(0) ? "UTF-16BE" : "UTF-16LE", 2);
  if (bytes.starts_with("\uFEFF")) bytes.remove_prefix(3);
  return is_utf8(bytes) ? std::string(bytes) : to_utf8(bytes, "WINDOWS-1252", 1);
}

}  // namespace hazroute
