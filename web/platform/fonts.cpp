#include "platform/fonts.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include <imgui.h>

#include "assets/assets.hpp"
#include "platform/font_file.hpp"

namespace hazroute::web {

// Written by the build, sorted by name.
std::span<const assets::File> font_files();

namespace {

enum FontFile : std::uint8_t { icons, regular, semibold };

struct Face {
  FontFile file;
  float css_size;
};

// In the order of `Font`.
constexpr std::array<Face, 7> faces{{{regular, 15},
                                     {semibold, 15},
                                     {regular, 12},
                                     {semibold, 12},
                                     {semibold, 18},
                                     {semibold, 28},
                                     {semibold, 10}}};

constexpr float line_per_size = 1.21F;
constexpr ImWchar missing_glyph = 0x25A1;

// Latin-1, the Greek letters of the method, and symbols.
constexpr std::array<ImWchar, 9> western_ranges{0x20, 0xFF, 0x394, 0x394, 0x3B1, 0x3B2, 0x2009, 0x2717, 0};
constexpr std::array<ImWchar, 3> all_ranges{0x20, 0x2717, 0};
constexpr std::array<ImWchar, 3> icon_ranges{0xF000, 0xF3FF, 0};

ImFont* add_font(FontFile file, float size, const ImWchar* ranges, ImFontConfig config) {
  const std::string_view bytes = font_files()[file].bytes;
  config.FontDataOwnedByAtlas = false;
  return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()),
                                                    static_cast<int>(bytes.size()), size, &config, ranges);
}

}  // namespace

ImFont* font(Font face) { return ImGui::GetIO().Fonts->Fonts[static_cast<int>(face)]; }

std::string_view regular_font_file() { return font_files()[regular].bytes; }

void load_fonts(float density, Scripts scripts) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags |= ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
  for (const Face& face : faces) {
    ImFontConfig config;
    config.RasterizerDensity = density;
    config.OversampleH = density < 2 ? 2 : 1;
    // Thin strokes lose weight when they are blended without gamma.
    config.RasterizerMultiply = density < 2 ? 1.15F : 1.05F;
    const ImWchar* ranges = scripts == Scripts::all ? all_ranges.data() : western_ranges.data();
    add_font(face.file, std::round(face.css_size * line_per_size), ranges, config)->FallbackChar =
        missing_glyph;
    config.MergeMode = true;
    config.RasterizerMultiply = 1;
    add_font(icons, face.css_size, icon_ranges.data(), config);
  }
  atlas.Build();
}

bool shows_missing_glyph(const ImDrawData& frame) {
  std::array<ImVec2, faces.size()> corners;
  const ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  std::transform(atlas.Fonts.begin(), atlas.Fonts.end(), corners.begin(),
                 [](const ImFont* type) { return ImVec2(type->FallbackGlyph->U0, type->FallbackGlyph->V0); });
  for (const ImDrawList* list : frame.CmdLists) {
    for (const ImDrawVert& vertex : list->VtxBuffer) {
      if (vertex.uv.x == atlas.TexUvWhitePixel.x && vertex.uv.y == atlas.TexUvWhitePixel.y) continue;
      for (const ImVec2 corner : corners) {
        if (vertex.uv.x == corner.x && vertex.uv.y == corner.y) return true;
      }
    }
  }
  return false;
}

}  // namespace hazroute::web
