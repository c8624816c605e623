// The page's type faces: Inter with tabular digits, and the icons of platform/icons.hpp merged into each.
#pragma once

#include <cstdint>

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
};

// Valid for the current frame only: the fonts are rasterised again when the screen's density changes.
ImFont* font(Font face);

// Replaces the fonts of the ImGui context. Not during a frame.
void load_fonts(float density);

}  // namespace hazroute::web
