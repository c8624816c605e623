// The page's type faces: Inter with tabular digits, and the icons of platform/icons.hpp merged into each.
#pragma once

#include <cstdint>

struct ImDrawData;
struct ImFont;

namespace hazroute::web {

// Sizes are CSS font sizes. ImFont::FontSize is the height of a line, about 1.21 times as much.
enum class Font : std::uint8_t {
  body,          // regular, 15 px; the default
  strong,        // semibold, 15 px
  small,         // regular, 12 px
  small_strong,  // semibold, 12 px
  title,         // semibold, 18 px
  headline,      // semibold, 28 px
  tiny,          // semibold, 10 px
};

// Valid for the current frame only: the fonts are rasterised again when the screen's density changes.
ImFont* font(Font face);

// Rasterising every script takes several times as long, so the page starts without.
enum class Scripts : std::uint8_t { western, all };

// Replaces the fonts of the ImGui context. Not during a frame.
void load_fonts(float density, Scripts scripts);

// Whether some text of this frame had a character that is not loaded.
bool shows_missing_glyph(const ImDrawData& frame);

}  // namespace hazroute::web
