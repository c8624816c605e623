#include "views/theme.hpp"

#include <algorithm>
#include <initializer_list>

#include <imgui_internal.h>

namespace hazroute::web {
namespace {

void paint(std::initializer_list<ImGuiCol> parts, ImU32 colour) {
  for (const ImGuiCol part : parts) ImGui::GetStyle().Colors[part] = ImGui::ColorConvertU32ToFloat4(colour);
}

void apply_colours(const Theme& theme) {
  const ImU32 clear = with_opacity(theme.card, 0);
  paint({ImGuiCol_Text}, theme.ink);
  paint({ImGuiCol_TextDisabled}, theme.muted);
  paint({ImGuiCol_WindowBg}, theme.page);
  paint({ImGuiCol_PopupBg}, theme.card);
  paint({ImGuiCol_ChildBg, ImGuiCol_BorderShadow, ImGuiCol_ScrollbarBg, ImGuiCol_TableRowBg}, clear);
  paint({ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_TableBorderStrong, ImGuiCol_ScrollbarGrab},
        theme.border);
  paint({ImGuiCol_TableBorderLight}, theme.grid);
  paint({ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_TableHeaderBg}, theme.well);
  paint({ImGuiCol_TableRowBgAlt}, with_opacity(theme.well, 0.5F));
  paint({ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered},
        mix(theme.well, theme.ink, 0.05F));
  paint({ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive},
        mix(theme.card, theme.accent, 0.1F));
  paint({ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive}, theme.faint);
  paint({ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive, ImGuiCol_NavHighlight,
         ImGuiCol_PlotHistogram},
        theme.accent);
  paint({ImGuiCol_TextSelectedBg}, with_opacity(theme.accent, 0.25F));
  paint({ImGuiCol_ModalWindowDimBg}, with_opacity(theme.shade, theme.dark ? 0.6F : 0.35F));
}

void apply_sizes(const Theme& theme) {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {theme.space * 1.5F, theme.space};
  style.FramePadding = {theme.space * 1.25F, (theme.control_height - ImGui::GetFontSize()) / 2};
  style.ItemSpacing = {theme.space, theme.space / 2};
  style.WindowBorderSize = 0;
  style.PopupBorderSize = theme.hairline;
  style.WindowRounding = 0;
  style.PopupRounding = theme.control_radius;
  style.FrameRounding = theme.control_radius;
  style.GrabRounding = theme.control_radius;
  style.ScrollbarSize = theme.space * 1.25F;
  style.CircleTessellationMaxError = 0.1F;
}

}  // namespace

ImU32 with_opacity(ImU32 colour, float opacity) {
  ImVec4 parts = ImGui::ColorConvertU32ToFloat4(colour);
  parts.w *= std::clamp(opacity, 0.0F, 1.0F);
  return ImGui::ColorConvertFloat4ToU32(parts);
}

ImU32 mix(ImU32 from, ImU32 to, float share) {
  const ImVec4 a = ImGui::ColorConvertU32ToFloat4(from);
  const ImVec4 b = ImGui::ColorConvertU32ToFloat4(to);
  const auto blend = [share](float x, float y) { return x + (y - x) * share; };
  return ImGui::ColorConvertFloat4ToU32({blend(a.x, b.x), blend(a.y, b.y), blend(a.z, b.z), blend(a.w, b.w)});
}

void apply_theme(const Theme& theme) {
  apply_colours(theme);
  apply_sizes(theme);
  // ImGui fades the veil behind a dialog.
  if (theme.easing_seconds <= 0) GImGui->DimBgRatio = ImGui::GetTopMostPopupModal() != nullptr ? 1 : 0;
}

}  // namespace hazroute::web
