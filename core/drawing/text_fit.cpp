#include "drawing/text_fit.hpp"

#include <algorithm>

namespace hazroute::drawing {
namespace {

// In ems.
float advance(std::string_view character) {
  if (character.size() > 2) return 1;
  if (character.size() == 2) return 0.7F;
  const char letter = character[0];
  const auto among = [letter](std::string_view set) { return set.find(letter) != std::string_view::npos; };
  if (among(" .,:;'!|iljI")) return 0.29F;
  if (among("ftr()[]/")) return 0.4F;
  if (among("mwMW%@")) return 0.94F;
  if (letter >= 'a' && letter <= 'z') return 0.6F;
  return letter >= 'A' && letter <= 'Z' ? 0.72F : 0.66F;
}

std::string on_one_line(std::string_view text) {
  std::string line(text);
  std::replace_if(
      line.begin(), line.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
  return line;
}

// In bytes.
std::size_t fitting_prefix(std::string_view text, float size, float room) {
  std::size_t end = 0;
  while (end < text.size()) {
    const std::string_view character = first_character(text.substr(end)).bytes;
    room -= advance(character) * size;
    if (room < -0.01F) break;
    end += character.size();
  }
  return end;
}

}  // namespace

float text_width(std::string_view text, float size) {
  float ems = 0;
  while (!text.empty()) {
    const std::string_view character = first_character(text).bytes;
    ems += advance(character);
    text.remove_prefix(character.size());
  }
  return ems * size;
}

std::string fitted(std::string_view text, float size, float room) {
  std::string line = on_one_line(text);
  if (fitting_prefix(line, size, room) == line.size()) return line;
  line.resize(fitting_prefix(line, size, room - text_width("…", size)));
  while (!line.empty() && line.back() == ' ') line.pop_back();
  return characters_of(line).size() < 3 ? "" : line + "…";
}

std::vector<std::string> wrapped(std::string_view text, float size, float room) {
  const std::string whole = on_one_line(text);
  std::vector<std::string> lines;
  for (std::string_view rest = whole; !rest.empty();) {
    std::size_t end = std::max(fitting_prefix(rest, size, room), first_character(rest).bytes.size());
    const std::size_t space = rest.rfind(' ', end);
    if (end < rest.size() && space != std::string_view::npos && space > 0) end = space;
    lines.emplace_back(rest.substr(0, end));
    rest.remove_prefix(std::min(rest.find_first_not_of(' ', end), rest.size()));
  }
  return lines;
}

}  // namespace hazroute::drawing
