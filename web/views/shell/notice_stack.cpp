#include "views/shell/notice_stack.hpp"

#include <algorithm>
#include <cmath>

#include <imgui_internal.h>

#include "model/units.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr float width_in_steps = 64;

void draw_words(const Ui& ui, std::string_view words, Font face) {
  paragraph(ui, words, face);
  const Area area{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
  add_widget({std::string(words), area.min.x, area.min.y, area.width(), area.height()});
}

void draw_notice(const Ui& ui, const Notice& notice, Notices& notices, Shell& shell) {
  const Theme& theme = ui.theme;
  const auto dismiss = [&notices, topic = notice.topic] { notices.dismiss(topic); };
  draw_window_card(theme, theme.card_radius);
  const Area room = remaining_area();
  const bool error = notice.tone == Tone::error;
  draw_text(room.min, error ? icon::exclamation_triangle : icon::info_circle, Font::body,
            error ? theme.warning : theme.accent);
  ImGui::Indent(theme.space * 3.5F);
  draw_words(ui, elided(notice.title, Font::strong, room.width() - theme.space * 7), Font::strong);
  if (!notice.text.empty()) draw_words(ui, notice.text, Font::body);
  if (!notice.action.empty()) {
    gap(ui, 0.25F);
    if (button(ui, notice.action, {.look = Look::primary})) {
      shell.later(dismiss);
      shell.later(notice.act);
    }
  }
  ImGui::Unindent(theme.space * 3.5F);
  // The button lies over the padding, and must not make the card grow.
  const ImVec2 extent = ImGui::GetCurrentWindow()->DC.CursorMaxPos;
  ImGui::SetCursorScreenPos(
      {room.max.x - theme.control_height + theme.space, room.min.y - theme.space * 0.875F});
  if (icon_button(ui, icon::times, "Dismiss")) shell.later(dismiss);
  ImGui::GetCurrentWindow()->DC.CursorMaxPos = extent;
}

}  // namespace

std::optional<float> draw_notices(const Ui& ui, Notices& notices, Shell& shell, Area room) {
  const Theme& theme = ui.theme;
  const float width =
      std::min(theme.space * width_in_steps, room.width() - (ui.narrow ? 0 : theme.space * 2));
  const Landmark landmark("Notices");
  float bottom = room.max.y - theme.space;
  for (std::int32_t index = count_of(notices.all()) - 1; index >= 0; --index) {
    ImGui::SetNextWindowPos({std::round(room.centre().x - width / 2), bottom}, ImGuiCond_Always, {0, 1});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, std::max(room.height() / 2, theme.space * 20)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {theme.padding, theme.space * 1.5F});
    ImGui::Begin(("##notice " + std::to_string(index)).c_str(), nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoFocusOnAppearing);
    ImGui::PopStyleVar();
    ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
    draw_notice(ui, notices.all()[index], notices, shell);
    bottom -= ImGui::GetWindowHeight() + theme.space;
    ImGui::End();
  }
  return notices.all().empty() ? std::nullopt : std::optional(bottom);
}

}  // namespace hazroute::web
