// The room that a line of text takes, known without a font, so that every renderer gets the same layout.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/unicode.hpp"

namespace hazroute::drawing {

// An estimate for Inter that errs on the wide side.
float text_width(std::string_view text, float size);

// On one line, and cut short with "…" if it is too wide; empty if too little of it would be left.
std::string fitted(std::string_view text, float size, float room);

// Broken between words, and within a word that is wider than the room.
std::vector<std::string> wrapped(std::string_view text, float size, float room);

}  // namespace hazroute::drawing
