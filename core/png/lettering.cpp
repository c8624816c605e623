#include "png/lettering.hpp"

#include <span>

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb_truetype.h>

#include "assets/assets.hpp"
#include "text/unicode.hpp"

namespace hazroute::drawing {

// Written by the build: the regular face, then the semibold one.
std::span<const assets::File> png_fonts();

namespace {

float advance_of(const stbtt_fontinfo& font, int glyph) {
  int advance = 0;
  stbtt_GetGlyphHMetrics(&font, glyph, &advance, nullptr);
  return static_cast<float>(advance);
}

}  // namespace

void letter(const Text& text, float density,
            const std::function<void(std::int32_t, std::int32_t, float)>& cover) {
  stbtt_fontinfo font{};
  const void* bytes = png_fonts()[text.strong ? 1 : 0].bytes.data();
  if (stbtt_InitFont(&font, static_cast<const unsigned char*>(bytes), 0) == 0) return;
  const float scale = stbtt_ScaleForMappingEmToPixels(&font, text.size * density);
  std::vector<int> glyphs;
  float length = 0;
  for (const std::string_view character : characters_of(text.text)) {
    const char32_t code = first_character(character).code.value_or(replacement_character);
    glyphs.push_back(stbtt_FindGlyphIndex(&font, static_cast<int>(code)));
    length += advance_of(font, glyphs.back()) * scale;
  }
  float pen = text.at.x * density - length * static_cast<float>(text.align) / 2;
  const auto baseline =
      static_cast<std::int32_t>(std::lround((text.at.y + baseline_drop * text.size) * density));
  for (const int glyph : glyphs) {
    const float whole = std::floor(pen);
    int columns = 0;
    int rows = 0;
    int left = 0;
    int top = 0;
    unsigned char* ink = stbtt_GetGlyphBitmapSubpixel(&font, scale, scale, pen - whole, 0, glyph, &columns,
                                                      &rows, &left, &top);
    for (int i = 0; ink != nullptr && i < columns * rows; ++i) {
      cover(static_cast<std::int32_t>(whole) + left + i % columns, baseline + top + i / columns,
            static_cast<float>(ink[i]) / 255);
    }
    stbtt_FreeBitmap(ink, nullptr);
    pen += advance_of(font, glyph) * scale;
  }
}

}  // namespace hazroute::drawing
