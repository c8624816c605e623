// The page's type faces: Inter with tabular digits, and the icons of platform/icons.hpp merged into each.
#pragma once

#include <cstdint>
#include <string_view>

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

// Replaces the fonts of the ImGui context. Not during a frame. They have Latin-1 and the page's symbols only,
// which keeps the start short; platform/lettering.hpp sets the rest.
void load_fonts(float density);

// The face as the browser is to be asked for it.
struct CssFont {
  std::int32_t weight = 0;
  float size = 0;
};
CssFont css_font(Font face);

// The OpenType file "regular", "semibold" or "icons".
std::string_view font_file(std::string_view name);

}  // namespace hazroute::web
