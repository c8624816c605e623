#include "io/encoding.hpp"

#include <optional>

#include "model/error.hpp"
#include "model/limits.hpp"
#include "text/decoding.hpp"

namespace hazroute {
namespace {

[[noreturn]] void refuse_as_text(const std::string& cause) {
  throw InputError("", cause, "Save it again as text in UTF-8.");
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

std::string decode_text(std::string_view bytes) {
  check_file_size(bytes.size());
  std::optional<std::string> decoded = to_utf8(bytes);
  if (!decoded) refuse_as_text("the file ends in the middle of a character");
  std::string text = std::move(*decoded);
  // A file that went through two programs may have two byte-order marks.
  constexpr std::string_view mark = "\uFEFF";
  std::size_t marks = 0;
  while (std::string_view(text).substr(marks).starts_with(mark)) marks += mark.size();
  text.erase(0, marks);
  // Old Windows programs end a file with Ctrl-Z, and some transfers pad it with zeros.
  text.erase(text.find_last_not_of(std::string_view("\x1A\0", 2)) + 1);
  if (text.find('\0') != std::string::npos) refuse_as_text("the file is not text");
  remove_code_fence(text);
  return text;
}

}  // namespace hazroute
