#include "views/menu.hpp"

#include <algorithm>
#include <string>

#include "platform/icons.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// Lays out an unseen control at the cursor, and returns its ground.
Area press_row(const Ui& ui, std::string_view label, float width, bool& clicked) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const Area area{corner, {corner.x + width, corner.y + ui.theme.control_height}};
  clicked = hit_area(label, area);
  if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  return area;
}

}  // namespace

Menu::Menu(const Ui& ui, std::string_view id, bool opens, float width) {
  const Theme& theme = ui.theme;
  const std::string name = "menu " + std::string(id);
  last_item_opens_menu();
  if (opens) ImGui::OpenPopup(name.c_str());
  if (!ImGui::IsPopupOpen(name.c_str())) return;
  const Area control{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
  const Area screen = Area{{}, ImGui::GetIO().DisplaySize}.inset(theme.space, theme.space);
  const float wide = std::min(width * theme.space, screen.width());
  const float below = screen.max.y - control.max.y;
  const float above = control.min.y - screen.min.y;
  const bool drops = below >= std::min(above, theme.control_height * 10);
  ImGui::SetNextWindowPos({std::max(screen.min.x, std::min(control.min.x, screen.max.x - wide)),
                           drops ? control.max.y + theme.space / 2 : control.min.y - theme.space / 2},
                          ImGuiCond_Always, {0, drops ? 0.0F : 1.0F});
  ImGui::SetNextWindowSizeConstraints({wide, 0}, {wide, drops ? below : above});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {theme.space, theme.space});
  open_ = ImGui::BeginPopup(name.c_str(), ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar();
  if (!open_) return;
  landmark_.emplace(id, Landmark::menu);
  draw_window_card(theme, theme.control_radius);
  if (ImGui::IsKeyPressed(ImGuiKey_Escape, false)) ImGui::CloseCurrentPopup();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {theme.space, 0});
}

Menu::~Menu() {
  if (!open_) return;
  ImGui::PopStyleVar();
  ImGui::EndPopup();
}

bool menu_row(const Ui& ui, std::string_view label, const MenuRowOptions& options) {
  const Theme& theme = ui.theme;
  bool clicked = false;
  ImGui::BeginDisabled(!options.enabled);
  const Area area = press_row(ui, label, ImGui::GetContentRegionAvail().x, clicked);
  ImGui::EndDisabled();
  describe_last_item({.role = Role::button, .on = options.on ? std::optional(true) : std::nullopt});
  const ImU32 ink = options.on ? theme.accent : theme.ink;
  const ImU32 colour = options.enabled ? ink : theme.faint;
  const float tint = (ImGui::IsItemHovered() ? 0.06F : 0) + (options.on ? 0.1F : 0);
  ImGui::GetWindowDrawList()->AddRectFilled(area.min, area.max, with_opacity(ink, tint),
                                            theme.control_radius);
  Area row = area.inset(theme.space, 0);
  if (options.icon != nullptr) {
    draw_text(row.cut_left(theme.space * 2.5F).centre(), options.icon, Font::body,
              colour == theme.ink ? theme.muted : colour, anchor::centre);
    row.cut_left(theme.space);
  }
  const Area aside =
      draw_text({row.max.x, row.centre().y}, options.aside, Font::small, theme.muted, anchor::right);
  draw_text({row.min.x, row.centre().y},
            elided(label, Font::body, row.width() - aside.width() - theme.space / 2), Font::body, colour,
            anchor::left);
  if (!options.hint.empty()) tooltip(ui, label, options.hint);
  if (clicked && options.closes) ImGui::CloseCurrentPopup();
  return clicked;
}

void menu_heading(const Ui& ui, std::string_view words) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  draw_text({corner.x + ui.theme.space, corner.y + ui.theme.space * 2}, words, Font::small_strong,
            ui.theme.muted, anchor::left);
  gap(ui, 3.5F);
}

bool dropdown_button(const Ui& ui, std::string_view label, std::string_view shown, float width, Font face) {
  const Theme& theme = ui.theme;
  bool clicked = false;
  const Area area = press_row(ui, label, width, clicked);
  describe_last_item({.role = Role::button});
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.min, area.max, mix(theme.card, theme.ink, ImGui::IsItemHovered() ? 0.04F : 0),
                     theme.control_radius);
  list.AddRect(area.min, area.max, theme.border, theme.control_radius, 0, theme.hairline);
  Area row = area.inset(theme.space * 1.25F, 0);
  draw_text({row.max.x, row.centre().y}, icon::angle_down, Font::body, theme.muted, anchor::right);
  draw_text({row.min.x, row.centre().y}, elided(shown, face, row.width() - theme.space * 2), face, theme.ink,
            anchor::left);
  return clicked;
}

}  // namespace hazroute::web
