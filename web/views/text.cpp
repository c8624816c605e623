#include "views/text.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include <imgui_internal.h>

#include "platform/appearance.hpp"
#include "platform/mirror.hpp"

namespace hazroute::web {
namespace {

constexpr float tooltip_width_in_steps = 40;

// ImGui takes a null end for "up to the terminator", which an empty view may not have.
const char* first_of(std::string_view words) { return words.empty() ? "" : words.data(); }
const char* end_of(std::string_view words) { return first_of(words) + words.size(); }

// ImGui's own wrapping also breaks after a point or comma, which makes two numbers of "1.0".
std::string wrapped(std::string_view words, Font face, float width) {
  const ImFont* type = font(face);
  std::string lines;
  while (!words.empty()) {
    const std::string_view line = words.substr(0, words.find('\n'));
    const char* rest = first_of(line);
    type->CalcTextSizeA(type->FontSize, std::max(width + 0.5F, type->FontSize * 1.5F), 0, first_of(line),
                        end_of(line), &rest);
    auto length = static_cast<std::size_t>(rest - first_of(line));
    if (length < line.size()) {
      const std::size_t space = line.rfind(' ', length);
      length = space != std::string_view::npos && space > 0 ? space : std::max<std::size_t>(length, 1);
    }
    lines.append(words.substr(0, length));
    words.remove_prefix(length);
    if (words.starts_with(' ') || words.starts_with('\n')) words.remove_prefix(1);
    if (!words.empty()) lines += '\n';
  }
  return lines;
}

Role role_of(Font face) { return face == Font::title ? Role::heading : Role::text; }

// `wrap` is a width, or 0 for one line.
void text_item(std::string_view words, Font face, ImU32 colour, float wrap) {
  const std::string lines = wrap > 0 ? wrapped(words, face, wrap) : std::string(words);
  ImGui::PushFont(font(face));
  ImGui::PushStyleColor(ImGuiCol_Text, colour);
  ImGui::TextUnformatted(first_of(lines), end_of(lines));
  ImGui::PopStyleColor();
  ImGui::PopFont();
  mirror_text(words, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), role_of(face));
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
  const std::string lines = wrap > 0 ? wrapped(words, face, wrap) : "";
  if (wrap > 0) words = lines;
  const ImFont* type = font(face);
  const ImVec2 size = type->CalcTextSizeA(type->FontSize, FLT_MAX, 0, first_of(words), end_of(words));
  return {std::ceil(size.x), size.y};
}

std::string elided(std::string_view words, Font face, float width) {
  const std::string_view whole = words;
  words = words.substr(0, words.find('\n'));
  if (text_size(words, face).x <= std::ceil(width)) return std::string(words);
  constexpr std::string_view ellipsis = "…";
  const ImFont* type = font(face);
  const char* rest = first_of(words);
  type->CalcTextSizeA(type->FontSize, width - text_size(ellipsis, face).x, 0, first_of(words), end_of(words),
                      &rest);
  std::string shown = std::string(first_of(words), rest).append(ellipsis);
  mirror_in_full(shown, whole);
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
  const std::string lines = wrap > 0 ? wrapped(words, face, wrap) : "";
  const std::string_view shown = wrap > 0 ? lines : words;
  const ImVec2 size = text_size(shown, face);
  const ImVec2 corner{std::round(at.x - size.x * pivot.x), std::round(at.y - size.y * pivot.y)};
  const ImFont* type = font(face);
  ImGui::GetWindowDrawList()->AddText(type, type->FontSize, corner, colour, first_of(shown), end_of(shown));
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
