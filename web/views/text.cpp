#include "views/text.hpp"

#include <cfloat>
#include <cmath>

namespace hazroute::web {
namespace {

constexpr float tooltip_width_in_steps = 40;

// ImGui takes a null end for "up to the terminator", which an empty view may not have.
const char* first_of(std::string_view words) { return words.empty() ? "" : words.data(); }
const char* end_of(std::string_view words) { return first_of(words) + words.size(); }

void text_item(std::string_view words, Font face, ImU32 colour, float wrap) {
  ImGui::PushFont(font(face));
  ImGui::PushStyleColor(ImGuiCol_Text, colour);
  ImGui::PushTextWrapPos(wrap);
  ImGui::TextUnformatted(first_of(words), end_of(words));
  ImGui::PopTextWrapPos();
  ImGui::PopStyleColor();
  ImGui::PopFont();
}

}  // namespace

ImVec2 text_size(std::string_view words, Font face, float wrap) {
  const ImFont* type = font(face);
  const ImVec2 size = type->CalcTextSizeA(type->FontSize, FLT_MAX, wrap, first_of(words), end_of(words));
  return {std::ceil(size.x), size.y};
}

std::string elided(std::string_view words, Font face, float width) {
  words = words.substr(0, words.find('\n'));
  if (text_size(words, face).x <= std::ceil(width)) return std::string(words);
  constexpr std::string_view ellipsis = "…";
  const ImFont* type = font(face);
  const char* rest = first_of(words);
  type->CalcTextSizeA(type->FontSize, width - text_size(ellipsis, face).x, 0, first_of(words), end_of(words),
                      &rest);
  return std::string(first_of(words), rest).append(ellipsis);
}

void text(const Ui& ui, std::string_view words, Font face, std::optional<ImU32> colour) {
  text_item(words, face, colour.value_or(ui.theme.ink), -1);
}

void paragraph(const Ui& ui, std::string_view words, Font face, std::optional<ImU32> colour) {
  text_item(words, face, colour.value_or(ui.theme.ink), 0);
}

void help(const Ui& ui, std::string_view words) { paragraph(ui, words, Font::small, ui.theme.muted); }

Area draw_text(ImVec2 at, std::string_view words, Font face, ImU32 colour, ImVec2 pivot, float wrap) {
  const ImVec2 size = text_size(words, face, wrap);
  const ImVec2 corner{std::round(at.x - size.x * pivot.x), std::round(at.y - size.y * pivot.y)};
  const ImFont* type = font(face);
  ImGui::GetWindowDrawList()->AddText(type, type->FontSize, corner, colour, first_of(words), end_of(words),
                                      wrap);
  return {corner, {corner.x + size.x, corner.y + size.y}};
}

void show_tooltip(const Ui& ui, std::string_view title, std::string_view detail) {
  const Theme& theme = ui.theme;
  ImGui::PushStyleColor(ImGuiCol_PopupBg, theme.ink);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, theme.control_radius);
  ImGui::PushStyleVar(ImGuiStyleVar_PopupBorderSize, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {theme.space * 1.25F, theme.space});
  if (ImGui::BeginTooltip()) {
    const float wrap = theme.space * tooltip_width_in_steps;
    text_item(title, Font::small_strong, theme.card, wrap);
    if (!detail.empty()) text_item(detail, Font::small, mix(theme.card, theme.ink, 0.15F), wrap);
    ImGui::EndTooltip();
  }
  ImGui::PopStyleVar(3);
  ImGui::PopStyleColor();
}

void tooltip(const Ui& ui, std::string_view title, std::string_view detail) {
  if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) && !ImGui::IsItemActive()) {
    show_tooltip(ui, title, detail);
  }
}

}  // namespace hazroute::web
