#include "io/encoding.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "model/error.hpp"
#include "model/limits.hpp"

namespace hazroute {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

struct WideEncoding {
  std::size_t unit = 2;
  bool big_endian = false;
};

std::uint32_t byte_at(std::string_view bytes, std::size_t index) {
  return static_cast<unsigned char>(bytes[index]);
}

[[noreturn]] void refuse(const std::string& cause) {
  throw InputError("", cause, "Save it again as text in UTF-8.");
}

std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  // Without a mark, UTF-16 shows in the zero bytes of its digits and separators.
  const std::size_t sample = std::min<std::size_t>(bytes.size(), 2000);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (zeros[1] > sample / 8 && zeros[1] > 8 * zeros[0]) return WideEncoding{2, false};
  if (zeros[0] > sample / 8 && zeros[0] > 8 * zeros[1]) return WideEncoding{2, true};
  return std::nullopt;
}

std::string from_wide(std::string_view bytes, WideEncoding encoding) {
  if (bytes.size() % encoding.unit != 0) refuse("the file ends in the middle of a character");
  const auto unit_at = [&](std::size_t start) {
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < encoding.unit; ++i) {
      value = value << 8U | byte_at(bytes, start + (encoding.big_endian ? i : encoding.unit - 1 - i));
    }
    return value;
  };
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); i += encoding.unit) {
    std::uint32_t code = unit_at(i);
    const bool starts_pair = encoding.unit == 2 && code >> 10U == 0x36 && i + 2 < bytes.size();
    if (starts_pair && unit_at(i + 2) >> 10U == 0x37) {
      i += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U | (unit_at(i) & 0x3FFU));
    }
    append_utf8(text, code);
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  // What the bytes 0x80 to 0x9F stand for; the others are their own code points.
  constexpr std::u32string_view differing = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  static_assert(differing.size() == 32);
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const std::uint32_t byte = byte_at(bytes, i);
    append_utf8(text, byte >= 0x80 && byte < 0xA0 ? differing[byte - 0x80] : byte);
  }
  return text;
}

// Text that is copied from a chat or a wiki often stands between two lines of backticks.
void remove_code_fence(std::string& text) {
  const std::size_t first_end = text.find('\n');
  const std::size_t last = text.rfind("\n```");
  if (!text.starts_with("```") || last == std::string::npos) return;
  if (text.find_first_not_of("`\r\n ", last) != std::string::npos) return;
  text = text.substr(first_end, last + 1 - first_end);
}

}  // namespace

void check_file_size(std::size_t bytes) {
  if (bytes <= static_cast<std::size_t>(limits::file_bytes)) return;
  throw InputError("", "the file is too large",
                   "Keep it within " + std::to_string(limits::file_bytes >> 20) + " MB.");
}

bool is_utf8(std::string_view bytes) {
  constexpr std::array<std::uint32_t, 4> smallest{0, 0x80, 0x800, 0x10000};
  for (std::size_t i = 0; i < bytes.size();) {
    std::uint32_t code = byte_at(bytes, i++);
    if (code < 0x80) continue;
    if (code < 0xC0 || code >= 0xF8) return false;
    const std::size_t more = 1U + (code >= 0xE0 ? 1U : 0U) + (code >= 0xF0 ? 1U : 0U);
    code &= 0x3FU >> more;
    for (std::size_t k = 0; k < more; ++k, ++i) {
      if (i == bytes.size() || byte_at(bytes, i) >> 6U != 2) return false;
      code = code << 6U | (byte_at(bytes, i) & 0x3FU);
    }
    if (code < smallest[more] || code > 0x10FFFF || code >> 11U == 0x1B) return false;
  }
  return true;
}

void append_utf8(std::string& text, char32_t code) {
  const bool is_character = code <= 0x10FFFF && code >> 11U != 0x1B;
  const std::uint32_t bits = is_character ? code : 0xFFFD;
  if (bits < 0x80) {
    text += static_cast<char>(bits);
    return;
  }
  const std::uint32_t more = 1U + (bits >= 0x800 ? 1U : 0U) + (bits >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> more & 0xFFU) | bits >> (6 * more));
  for (std::uint32_t k = more; k-- > 0;) text += static_cast<char>(0x80U | (bits >> (6 * k) & 0x3FU));
}

std::string decode_text(std::string_view bytes) {
  check_file_size(bytes.size());
  std::string text;
  if (const auto encoding = wide_encoding(bytes)) {
    text = from_wide(bytes, *encoding);
  } else {
    if (bytes.starts_with(utf8_mark)) bytes.remove_prefix(utf8_mark.size());
    text = is_utf8(bytes) ? std::string(bytes) : from_windows_1252(bytes);
  }
  std::size_t marks = 0;
  while (std::string_view(text).substr(marks).starts_with(utf8_mark)) marks += utf8_mark.size();
  text.erase(0, marks);
  // Old Windows programs end a file with Ctrl-Z, and some transfers pad it with zeros.
  text.erase(text.find_last_not_of("\x1A\0"sv) + 1);
  if (text.find('\0') != std::string::npos) refuse("the file is not text");
  remove_code_fence(text);
  return text;
}

}  // namespace hazroute
