#include "views/shell/panels.hpp"

#include <algorithm>
#include <cmath>

#include <imgui_internal.h>

#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// In steps of the grid.
constexpr float usual_drawer_width = 46;
constexpr float usual_dialog_width = 72;

constexpr float narrow_drawer_share = 0.55F;

float header_height(const Theme& theme, const Panel& panel) {
  return theme.header_height + (panel.header ? theme.control_height + theme.space : 0);
}

float footer_height(const Theme& theme, const Panel& panel) {
  return panel.footer ? theme.control_height + theme.space * 3 : theme.space;
}

struct Drawn {
  bool closes = false;
  float body_height = 0;
};

Drawn draw_content(Ui& ui, const Panel& panel, Area area) {
  const Theme& theme = ui.theme;
  Drawn drawn;
  Area header = area.cut_top(theme.header_height).inset(theme.space, 0);
  place_control(ui, header.cut_right(theme.control_height));
  drawn.closes = icon_button(ui, icon::times, "Close");
  draw_text({area.min.x + theme.padding, header.centre().y},
            elided(panel.title, Font::title, header.width() - theme.padding), Font::title, theme.ink,
            anchor::left);
  if (panel.header) {
    Area row = area.cut_top(header_height(theme, panel) - theme.header_height).inset(theme.padding, 0);
    const Region region("header", row.cut_top(theme.control_height));
    panel.header(ui);
  }
  const Area footer = area.cut_bottom(footer_height(theme, panel));
  // The padding lies within the body, so that its scroll bar stands at the card's edge.
  ImGui::SetCursorScreenPos({area.min.x, area.min.y});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {theme.padding, theme.space / 2});
  ImGui::BeginChild(ImGui::GetID(panel.title.c_str()),
                    {area.width() - theme.line, std::max(area.height(), 1.0F)},
                    ImGuiChildFlags_AlwaysUseWindowPadding, ImGuiWindowFlags_NavFlattened);
  ImGui::PopStyleVar();
  if (panel.body) panel.body(ui);
  ImGui::Dummy({0, 0});
  drawn.body_height = std::ceil(ImGui::GetCursorPosY() + theme.space / 2);
  ImGui::EndChild();
  if (panel.footer) {
    ImGui::GetWindowDrawList()->AddRectFilled(footer.min, {footer.max.x, footer.min.y + theme.hairline},
                                              theme.border);
    const Region region("footer", footer.inset(theme.padding, theme.space * 1.5F));
    panel.footer(ui);
  }
  return drawn;
}

}  // namespace

bool draw_drawer(Ui& ui, const Panel& panel, Area& room) {
  const Theme& theme = ui.theme;
  const float width =
      std::min((panel.width > 0 ? panel.width : usual_drawer_width) * theme.space, room.width());
  const Area area =
      ui.narrow ? room.cut_bottom(std::round(room.height() * narrow_drawer_share)) : room.cut_right(width);
  ui.narrow ? room.cut_bottom(theme.space) : room.cut_right(theme.space * 1.5F);
  draw_card(theme, area);
  const Landmark landmark(panel.title, Landmark::panel);
  const Region region("drawer", area);
  return draw_content(ui, panel, area).closes;
}

bool DialogFrame::draw(Ui& ui, const Panel* panel, const Above& above) {
  constexpr const char* id = "##dialog";
  const Theme& theme = ui.theme;
  if (panel == nullptr) kept_free_ = 0;
  if (panel != nullptr && !ImGui::IsPopupOpen(id)) ImGui::OpenPopup(id);
  if (!ImGui::IsPopupOpen(id)) return false;
  const float margin = ui.narrow ? theme.space : theme.space * 3;
  const Area screen = Area{{}, ImGui::GetIO().DisplaySize}.inset(margin, margin);
  if (panel != nullptr) {
    const float fitted = header_height(theme, *panel) + body_height_ + footer_height(theme, *panel);
    const ImVec2 size{
        std::min((panel->width > 0 ? panel->width : usual_dialog_width) * theme.space, screen.width()),
        std::min(panel->height > 0 ? panel->height * theme.space : fitted, screen.height() - kept_free_)};
    const float middle = std::min(screen.centre().y, screen.max.y - kept_free_ - size.y / 2);
    ImGui::SetNextWindowSize(size);
    ImGui::SetNextWindowPos({screen.centre().x, middle}, ImGuiCond_Always, anchor::centre);
  }
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  const bool begun =
      ImGui::BeginPopupModal(id, nullptr,
                             ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                                 ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar();
  if (!begun) return false;
  Drawn drawn;
  if (panel == nullptr) {
    ImGui::CloseCurrentPopup();
  } else {
    const bool escapes =
        ImGui::IsKeyPressed(ImGuiKey_Escape, false) && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId);
    const Landmark landmark(panel->title, Landmark::dialog);
    draw_window_card(theme, theme.card_radius);
    drawn = draw_content(ui, *panel, remaining_area());
    drawn.closes = drawn.closes || escapes;
    ui.moving = std::exchange(body_height_, drawn.body_height) != drawn.body_height || ui.moving;
    // The veil behind it fades in.
    ui.moving = ui.moving || GImGui->DimBgRatio < 1;
    const float needed = std::min(screen.max.y - above().value_or(screen.max.y), screen.height() / 2);
    ui.moving = ui.moving || needed > kept_free_;
    kept_free_ = std::max(kept_free_, needed);
  }
  ImGui::EndPopup();
  return drawn.closes;
}

}  // namespace hazroute::web
