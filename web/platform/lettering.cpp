#include "platform/lettering.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include <GLES3/gl3.h>
#include <emscripten/val.h>
#include <imgui_internal.h>
#include <utf8proc.h>

namespace hazroute::web {
namespace {

constexpr int frames_kept_unseen = 60;
constexpr std::size_t most_kept_widths = 20'000;
// In device pixels. A longer line is cut off.
constexpr float widest_texture = 4096;
// Around a line, in line heights: marks stack above and below it, and letters lean out of its ends.
constexpr float margin_in_lines = 0.35F;
// No text is denser, so a line never needs more of a long paragraph than this.
constexpr float most_bytes_per_pixel = 4;

struct PaintedLine {
  GLuint texture = 0;
  int last_frame = 0;
};

// Both by key_of.
std::unordered_map<std::string, float> browser_widths;
std::unordered_map<std::string, PaintedLine> painted_lines;

std::string key_of(std::string_view line, Font face) { return static_cast<char>(face) + std::string(line); }

emscripten::val lettering_script() { return emscripten::val::module_property("lettering"); }

// Takes the first character off the text.
unsigned take_character(std::string_view& text) {
  unsigned code = 0;
  text.remove_prefix(ImTextCharFromUtf8(&code, text.data(), text.data() + text.size()));
  return code;
}

bool imgui_can_set(std::string_view line, const ImFont& type) {
  while (!line.empty()) {
    if (static_cast<unsigned char>(line.front()) < 0x80) {
      line.remove_prefix(1);
    } else if (type.FindGlyphNoFallback(static_cast<ImWchar>(take_character(line))) == nullptr) {
      return false;
    }
  }
  return true;
}

float width_in_browser(std::string_view line, Font face) {
  if (browser_widths.size() > most_kept_widths) browser_widths.clear();
  const auto [entry, is_new] = browser_widths.try_emplace(key_of(line, face));
  if (is_new) {
    const CssFont css = css_font(face);
    entry->second = lettering_script().call<float>("measure", std::string(line), css.weight, css.size);
  }
  return entry->second;
}

// Every start of the line that ends between two graphemes, shortest first, and the line itself if it is
// short.
std::vector<std::string_view> starts_of(std::string_view line, std::size_t most_bytes) {
  std::vector<std::string_view> starts;
  utf8proc_int32_t state = 0;
  utf8proc_int32_t before = 0;
  for (std::string_view rest = line; !rest.empty();) {
    const std::string_view start = line.substr(0, line.size() - rest.size());
    if (start.size() > most_bytes) return starts;
    const auto code = static_cast<utf8proc_int32_t>(take_character(rest));
    if (utf8proc_grapheme_break_stateful(std::exchange(before, code), code, &state)) starts.push_back(start);
  }
  starts.push_back(line);
  return starts;
}

void draw_painted(ImDrawList& list, ImVec2 corner, std::string_view line, Font face, ImU32 colour) {
  const ImFont& type = *font(face);
  const float density = type.ConfigData->RasterizerDensity;
  const float margin = std::ceil(type.FontSize * margin_in_lines * density);
  const ImVec2 pixels{
      std::min(std::ceil(width_in_browser(line, face) * density) + 2 * margin, widest_texture),
      std::ceil(type.FontSize * density) + 2 * margin};
  const ImVec2 min{(std::round(corner.x * density) - margin) / density,
                   (std::round(corner.y * density) - margin) / density};
  const ImRect box(min, {min.x + pixels.x / density, min.y + pixels.y / density});
  if (!box.Overlaps({list.GetClipRectMin(), list.GetClipRectMax()})) return;

  PaintedLine& painted = painted_lines[key_of(line, face)];
  painted.last_frame = ImGui::GetFrameCount();
  if (painted.texture == 0) {
    glGenTextures(1, &painted.texture);
    glBindTexture(GL_TEXTURE_2D, painted.texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    const CssFont css = css_font(face);
    lettering_script().call<void>("paint", std::string(line), css.weight, css.size * density, pixels.x,
                                  pixels.y, margin, margin + std::round(type.Ascent * density));
  }
  // NOLINTNEXTLINE(performance-no-int-to-ptr): ImGui's renderer takes a texture's number as a pointer.
  list.AddImage(reinterpret_cast<ImTextureID>(std::uintptr_t{painted.texture}), box.Min, box.Max, {0, 0},
                {1, 1}, colour);
}

void forget_lines_drawn_before(int frame) {
  std::erase_if(painted_lines, [frame](const auto& entry) {
    if (entry.second.last_frame >= frame) return false;
    glDeleteTextures(1, &entry.second.texture);
    return true;
  });
}

}  // namespace

float line_width(std::string_view line, Font face) {
  const ImFont& type = *font(face);
  if (line.empty()) return 0;
  if (!imgui_can_set(line, type)) return width_in_browser(line, face);
  return type.CalcTextSizeA(type.FontSize, FLT_MAX, 0, line.data(), line.data() + line.size()).x;
}

std::string_view start_that_fits(std::string_view line, Font face, float width) {
  if (line.empty() || width <= 0) return {};
  const ImFont& type = *font(face);
  const char* rest = nullptr;
  type.CalcTextSizeA(type.FontSize, width, 0, line.data(), line.data() + line.size(), &rest);
  const auto length = static_cast<std::size_t>(rest - line.data());
  // With the next character, which may be a mark on the last.
  std::string_view beyond = line.substr(length);
  if (!beyond.empty()) take_character(beyond);
  if (imgui_can_set(line.substr(0, line.size() - beyond.size()), type)) return line.substr(0, length);

  const std::vector<std::string_view> starts =
      starts_of(line, static_cast<std::size_t>(std::min(width, widest_texture) * most_bytes_per_pixel));
  const auto too_wide = std::partition_point(
      starts.begin(), starts.end(), [&](std::string_view start) { return line_width(start, face) < width; });
  return too_wide == starts.begin() ? std::string_view() : *(too_wide - 1);
}

void draw_line(ImDrawList& list, ImVec2 corner, std::string_view line, Font face, ImU32 colour) {
  const ImFont* type = font(face);
  if (line.empty()) return;
  if (imgui_can_set(line, *type)) {
    list.AddText(type, type->FontSize, corner, colour, line.data(), line.data() + line.size());
  } else {
    draw_painted(list, corner, line, face, colour);
  }
}

void forget_unseen_lines() { forget_lines_drawn_before(ImGui::GetFrameCount() - frames_kept_unseen); }

void forget_painted_lines() { forget_lines_drawn_before(ImGui::GetFrameCount() + 1); }

}  // namespace hazroute::web
