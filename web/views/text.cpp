#include "views/text.hpp"

#include <algorithm>
#include <cmath>

#include <imgui_internal.h>

#include "platform/appearance.hpp"
#include "platform/lettering.hpp"
#include "platform/mirror.hpp"
#include "text/unicode.hpp"
#include "views/canvas.hpp"
#include "views/recording.hpp"

namespace hazroute::web {
namespace {

constexpr float tooltip_width_in_steps = 40;

// Calls `use` with each line. `wrap` is a width, or 0 to break only where the text does. A line breaks at a
// space if it has one; ImGui's own wrapping also breaks after a point, which makes two numbers of "1.0".
template <typename Use>
void for_each_line(std::string_view words, Font face, float wrap, Use use) {
  do {
    std::string_view line = words.substr(0, words.find('\n'));
    const std::size_t fitting =
        wrap > 0 ? start_that_fits(line, face, std::max(wrap + 0.5F, font(face)->FontSize * 1.5F)).size()
                 : line.size();
    if (fitting < line.size()) {
      const std::size_t space = line.rfind(' ', fitting);
      const bool at_space = space != std::string_view::npos && space > 0;
      line = line.substr(0, at_space ? space : std::max(fitting, first_character(line).bytes.size()));
    }
    use(line);
    words.remove_prefix(line.size());
    if (words.starts_with(' ') || words.starts_with('\n')) words.remove_prefix(1);
  } while (!words.empty());
}

// Icons are left out: they are private letters of the page's own font.
void record_line(ImVec2 corner, std::string_view line, Font face, ImU32 colour) {
  while (!line.empty()) {
    const Character first = first_character(line);
    if (const char32_t code = first.code.value_or(0); code != ' ' && (code < 0xE000 || code > 0xF8FF)) break;
    line.remove_prefix(first.bytes.size());
  }
  if (line.empty()) return;
  const CssFont css = css_font(face);
  paint(drawing::Text{{corner.x, corner.y + font(face)->FontSize / 2},
                      std::string(line),
                      colour_of(colour),
                      css.size,
                      drawing::Align::left,
                      css.weight > 400});
}

void draw_lines(ImVec2 corner, std::string_view words, Font face, ImU32 colour, float wrap) {
  for_each_line(words, face, wrap, [&](std::string_view line) {
    recording() != nullptr ? record_line(corner, line, face, colour)
                           : draw_line(*ImGui::GetWindowDrawList(), corner, line, face, colour);
    corner.y += font(face)->FontSize;
  });
}

Role role_of(Font face) { return face == Font::title ? Role::heading : Role::text; }

// Takes the place in the layout that ImGui's own text would.
void text_item(std::string_view words, Font face, ImU32 colour, float wrap) {
  const ImGuiWindow& window = *ImGui::GetCurrentWindow();
  if (window.SkipItems) return;
  const ImVec2 corner{window.DC.CursorPos.x, window.DC.CursorPos.y + window.DC.CurrLineTextBaseOffset};
  const ImVec2 size = text_size(words, face, wrap);
  const ImRect box(corner, {corner.x + size.x, corner.y + size.y});
  ImGui::ItemSize(size, 0);
  if (ImGui::ItemAdd(box, 0) || recording() != nullptr)
    draw_lines(corner, words, face, ImGui::GetColorU32(colour), wrap);
  mirror_text(words, box.Min, box.Max, role_of(face));
}

// ImGui puts a tooltip beside the mouse, which a finger covers and the keyboard does not move.
void place_tooltip(const Theme& theme, ImVec2 size) {
  const ImGuiIO& io = ImGui::GetIO();
  const std::optional<ShownFocus>& focus = shown_focus();
  const bool by_focus = focus && GImGui->NavDisableMouseHover;
  if (!by_focus && io.MouseSource != ImGuiMouseSource_TouchScreen) return;
  const float finger = theme.space * 3;
  const Area target =
      by_focus ? Area{focus->min, focus->max} : Area{io.MousePos, io.MousePos}.inset(0, -finger);
  const float above = target.min.y - theme.space - size.y;
  const float below = target.max.y + theme.space;
  const bool lies_below = by_focus ? below + size.y < io.DisplaySize.y : above < 0;
  const float left = std::min(target.centre().x - size.x / 2, io.DisplaySize.x - theme.space - size.x);
  ImGui::SetNextWindowPos({std::max(theme.space, left), lies_below ? below : std::max(0.0F, above)});
}

void draw_tooltip(const Theme& theme, std::string_view title, std::string_view detail) {
  if (recording() != nullptr) return;
  const Unspoken unspoken;
  const ImVec2 padding{theme.space * 1.25F, theme.space};
  const float wrap =
      std::min(theme.space * tooltip_width_in_steps, ImGui::GetIO().DisplaySize.x - theme.space * 5) -
      padding.x;
  const ImVec2 head = text_size(title, Font::small_strong, wrap);
  const ImVec2 body = detail.empty() ? ImVec2() : text_size(detail, Font::small, wrap);
  place_tooltip(theme, {std::max(head.x, body.x) + padding.x * 2, head.y + body.y + padding.y * 2.5F});
  ImGui::PushStyleColor(ImGuiCol_PopupBg, theme.ink);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, theme.control_radius);
  ImGui::PushStyleVar(ImGuiStyleVar_PopupBorderSize, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
  if (ImGui::BeginTooltip()) {
    text_item(title, Font::small_strong, theme.card, wrap);
    if (!detail.empty()) text_item(detail, Font::small, mix(theme.card, theme.ink, 0.15F), wrap);
    ImGui::EndTooltip();
  }
  ImGui::PopStyleVar(3);
  ImGui::PopStyleColor();
}

}  // namespace

ImVec2 text_size(std::string_view words, Font face, float wrap) {
  ImVec2 size;
  for_each_line(words, face, wrap, [&](std::string_view line) {
    size = {std::max(size.x, std::ceil(line_width(line, face))), size.y + font(face)->FontSize};
  });
  return size;
}

std::string elided(std::string_view words, Font face, float width) {
  const std::string_view line = words.substr(0, words.find('\n'));
  if (line_width(line, face) <= std::ceil(width)) return std::string(line);
  constexpr std::string_view ellipsis = "…";
  std::string shown =
      std::string(start_that_fits(line, face, width - text_size(ellipsis, face).x)).append(ellipsis);
  mirror_in_full(shown, words);
  return shown;
}

void text(const Ui& ui, std::string_view words, Font face, std::optional<ImU32> colour) {
  text_item(words, face, colour.value_or(ui.theme.ink), 0);
}

void paragraph(const Ui& ui, std::string_view words, Font face, std::optional<ImU32> colour) {
  text_item(words, face, colour.value_or(ui.theme.ink), std::max(ImGui::GetContentRegionAvail().x, 1.0F));
}

void help(const Ui& ui, std::string_view words) { paragraph(ui, words, Font::small, ui.theme.muted); }

Area draw_text(ImVec2 at, std::string_view words, Font face, ImU32 colour, ImVec2 pivot, float wrap) {
  const ImVec2 size = text_size(words, face, wrap);
  const ImVec2 corner{std::round(at.x - size.x * pivot.x), std::round(at.y - size.y * pivot.y)};
  draw_lines(corner, words, face, colour, wrap);
  const Area ground{corner, {corner.x + size.x, corner.y + size.y}};
  mirror_text(words, ground.min, ground.max, role_of(face));
  return ground;
}

void show_tooltip(const Ui& ui, std::string_view title, std::string_view detail) {
  draw_tooltip(ui.theme, title, detail);
  if (shown_focus() && shown_focus()->pointing)
    announce("tooltip", std::string(title).append(". ").append(detail));
}

void tooltip(const Ui& ui, std::string_view title, std::string_view detail) {
  hint_last_item(title);
  hint_last_item(detail);
  if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) && !ImGui::IsItemActive()) {
    draw_tooltip(ui.theme, title, detail);
  }
}

}  // namespace hazroute::web
