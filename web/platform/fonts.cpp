#include "platform/fonts.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include <imgui.h>

#include "assets/assets.hpp"

namespace hazroute::web {

// Written by the build, sorted by name.
std::span<const assets::File> font_files();

namespace {

enum FontFile : std::uint8_t { icons, regular, semibold };

struct Face {
  FontFile file;
  float css_size;
  bool ascii_only = false;  // It is for figures, and rasterising is most of the start.
};

// In the order of `Font`.
constexpr std::array<Face, 7> faces{{{regular, 15},
                                     {semibold, 15},
                                     {regular, 12},
                                     {semibold, 12},
                                     {semibold, 18},
                                     {semibold, 28, true},
                                     {semibold, 10, true}}};

constexpr float line_per_size = 1.21F;

// Latin-1, the Greek letters of the method, and symbols.
constexpr std::array<ImWchar, 9> text_ranges{0x20, 0xFF, 0x394, 0x394, 0x3B1, 0x3B2, 0x2009, 0x2717, 0};
constexpr std::array<ImWchar, 3> ascii_range{0x20, 0x7E, 0};
constexpr std::array<ImWchar, 3> icon_ranges{0xF000, 0xF3FF, 0};

void add_font(FontFile file, float size, const ImWchar* ranges, ImFontConfig config) {
  const std::string_view bytes = font_files()[file].bytes;
  config.FontDataOwnedByAtlas = false;
  ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()),
                                             size, &config, ranges);
}

}  // namespace

ImFont* font(Font face) { return ImGui::GetIO().Fonts->Fonts[static_cast<int>(face)]; }

CssFont css_font(Font face) {
  return {faces[static_cast<std::size_t>(face)].file == semibold ? 600 : 400,
          font(face)->FontSize / line_per_size};
}

std::string_view font_file(std::string_view name) {
  const std::span<const assets::File> files = font_files();
  const auto found =
      std::find_if(files.begin(), files.end(), [name](auto& file) { return file.path == name; });
  return found != files.end() ? found->bytes : std::string_view();
}

void load_fonts(float density) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags |= ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
  for (const Face& face : faces) {
    ImFontConfig config;
    config.RasterizerDensity = density;
    config.OversampleH = density < 2 ? 2 : 1;
    // Thin strokes lose weight when they are blended without gamma.
    config.RasterizerMultiply = density < 2 ? 1.15F : 1.05F;
    add_font(face.file, std::round(face.css_size * line_per_size),
             face.ascii_only ? ascii_range.data() : text_ranges.data(), config);
    if (face.ascii_only) continue;
    config.MergeMode = true;
    config.RasterizerMultiply = 1;
    add_font(icons, face.css_size, icon_ranges.data(), config);
  }
  atlas.Build();
}

}  // namespace hazroute::web
