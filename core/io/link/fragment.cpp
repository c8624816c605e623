#include "io/link/fragment.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <new>

#include <zlib.h>

#include "io/link/link_bytes.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

constexpr std::string_view version_mark = "v1.";
constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr std::string_view saved_page_mark = R"(<meta name="hazroute-link" content=")";
constexpr std::size_t most_sections = 1000;

std::string to_base64(std::string_view bytes) {
  std::string text;
  unsigned held = 0;
  unsigned bits = 0;
  for (const char byte : bytes) {
    held = held << 8U | static_cast<std::uint8_t>(byte);
    for (bits += 8; bits >= 6; bits -= 6) text += alphabet[held >> (bits - 6) & 63U];
  }
  if (bits > 0) text += alphabet[held << (6 - bits) & 63U];
  // Chat programs leave a last - or _ out of a link.
  if (text.back() == '-' || text.back() == '_') text += 'A';
  return text;
}

// Mail programs break long lines, and sentences end after links: it skips white space, as it is or escaped,
// and stops at anything else.
std::string from_base64(std::string_view text) {
  std::string bytes;
  unsigned held = 0;
  unsigned bits = 0;
  while (!text.empty()) {
    const std::size_t digit = alphabet.find(text.front());
    if (digit == std::string_view::npos) {
      const bool escaped = text.starts_with("%20") || text.starts_with("%0");
      const std::size_t space = escaped ? 3 : space_at_start(text);
      if (space == 0 || space > text.size()) break;
      text.remove_prefix(space);
      continue;
    }
    text.remove_prefix(1);
    held = held << 6U | static_cast<unsigned>(digit);
    bits += 6;
    if (bits >= 8) bytes += static_cast<char>(held >> (bits -= 8));
  }
  return bytes;
}

std::string deflated(std::string_view bytes) {
  uLongf size = compressBound(bytes.size());
  std::string packed(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
                bytes.size(), Z_DEFAULT_COMPRESSION) != Z_OK) {
    throw std::bad_alloc();
  }
  packed.resize(size);
  return packed;
}

// The stream ends with a checksum, so any damage shows.
std::string inflated(std::string_view packed) {
  z_stream stream{};
  stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
  stream.avail_in = static_cast<uInt>(packed.size());
  if (inflateInit(&stream) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
  std::string bytes;
  std::array<char, 16384> piece{};
  for (int status = Z_OK; status != Z_STREAM_END;) {
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = piece.size();
    status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) refuse_damaged_link();
    if (std::ssize(bytes) + std::ssize(piece) - stream.avail_out > limits::link_bytes) {
      throw InputError("",
                       "This link unpacks to more than " + std::to_string(limits::link_bytes >> 20) + " MB",
                       "Ask the sender for the instance and the plan as files.");
    }
    bytes.append(piece.data(), piece.size() - stream.avail_out);
  }
  return bytes;
}

// "v", digits, and then a full stop or the place where it was cut.
bool starts_with_version(std::string_view text) {
  if (text.size() < 2 || text[0] != 'v' || !is_digit(text[1])) return false;
  const auto* end = std::find_if_not(text.data() + 1, text.data() + text.size(), is_digit);
  return end == text.data() + text.size() || *end == '.';
}

}  // namespace

std::string pack_fragment(const LinkSections& sections) {
  LinkWriter out;
  for (const auto& [name, bytes] : sections) {
    out.text(name);
    out.text(bytes);
  }
  return std::string(version_mark) + to_base64(deflated(out.take()));
}

std::optional<std::string_view> find_fragment(std::string_view text) {
  text = trimmed(text);
  if (lower_case(text.substr(0, 9)) == "<!doctype") {
    const std::size_t mark = text.find(saved_page_mark);
    if (mark == std::string_view::npos) return std::nullopt;
    text.remove_prefix(mark + saved_page_mark.size());
  } else {
    if (text.starts_with('<') || text.starts_with('"')) text.remove_prefix(1);
    const bool address =
        text.starts_with("http://") || text.starts_with("https://") || text.starts_with("file:");
    const std::size_t hash = address || text.starts_with('#') ? text.find('#') : std::string_view::npos;
    if (hash != std::string_view::npos) {
      text.remove_prefix(hash + 1);
    } else if (!text.starts_with("v1.e")) {
      // Alone, only the start of a zlib stream tells it from a title such as "v1.2".
      return std::nullopt;
    }
  }
  return starts_with_version(text) ? std::optional(text) : std::nullopt;
}

LinkSections unpack_fragment(std::string_view fragment) {
  if (!fragment.starts_with(version_mark)) {
    if (version_mark.starts_with(fragment)) refuse_damaged_link();
    throw InputError("", "This link was made by a newer hazroute", "Reload the page, or update the program.");
  }
  const std::string bytes = inflated(from_base64(fragment.substr(version_mark.size())));
  LinkSections sections;
  for (LinkReader in(bytes); !in.at_end();) {
    std::string name = in.text();
    if (!sections.emplace(std::move(name), in.bytes()).second || sections.size() > most_sections) {
      refuse_damaged_link();
    }
  }
  return sections;
}

}  // namespace hazroute
