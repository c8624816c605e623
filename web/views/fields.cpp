#include "views/fields.hpp"

#include <algorithm>
#include <cmath>

#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {

std::optional<std::string> text_field(const Ui& ui, std::string_view label, const std::string& value,
                                      float width, std::string_view placeholder) {
  // ImGui keeps what is being typed, and hands it over when the field is left.
  std::string typed = value;
  const std::string id = "field " + std::string(label);
  ImGui::PushID(id.data(), id.data() + id.size());
  ImGui::SetNextItemWidth(width);
  ImGui::InputTextWithHint("##", std::string(placeholder).c_str(), &typed, ImGuiInputTextFlags_AutoSelectAll);
  name_last_item(label);
  ImGui::PopID();
  if (ImGui::IsItemActive()) {
    ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), ui.theme.accent,
                                        ui.theme.control_radius, 0, ui.theme.hairline);
  }
  return !ImGui::IsItemActive() && typed != value ? std::optional(typed) : std::nullopt;
}

void row_label(const Ui& ui, std::string_view label, float width) {
  const Area room = remaining_area();
  draw_text({room.min.x, room.min.y + ui.theme.control_height / 2},
            elided(label, Font::body, room.width() - width - ui.theme.space), Font::body, ui.theme.ink,
            anchor::left);
  ImGui::SetCursorScreenPos({room.max.x - width, room.min.y});
}

std::optional<std::string> field_row(const Ui& ui, std::string_view label, const std::string& value,
                                     std::string_view placeholder) {
  const float width = ui.theme.space * 14;
  row_label(ui, label, width);
  return text_field(ui, label, value, width, placeholder);
}

void row_help(const Ui& ui, std::string_view words) {
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ui.theme.line);
  help(ui, words);
  gap(ui, 0.25F);
}

void section(const Ui& ui, std::string_view title) {
  if (ImGui::GetCursorPosY() > ui.theme.control_height) {
    gap(ui);
    ImGui::Separator();
    gap(ui, 0.5F);
  }
  text(ui, title, Font::strong);
}

int arrow_on_item() {
  if (!ImGui::IsItemFocused() || !ImGui::GetIO().NavVisible) return 0;
  const ImGuiID item = ImGui::GetItemID();
  const auto pressed = [item](ImGuiKey key) {
    // Owned, it no longer moves the focus.
    ImGui::SetKeyOwner(key, item);
    return ImGui::IsKeyPressed(key) ? 1 : 0;
  };
  return pressed(ImGuiKey_RightArrow) - pressed(ImGuiKey_LeftArrow);
}

std::optional<double> held_share(Area track) {
  if (!ImGui::IsItemActive() || !ImGui::IsMouseDown(ImGuiMouseButton_Left) || !ImGui::IsMousePosValid()) {
    return std::nullopt;
  }
  return std::clamp((ImGui::GetMousePos().x - track.min.x) / std::max(track.width(), 1.0F), 0.0F, 1.0F);
}

void draw_thumb(const Theme& theme, ImVec2 at) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCircleFilled(at, theme.space, theme.accent);
  list.AddCircleFilled(at, theme.space - theme.line * 1.25F, theme.card);
}

std::optional<SliderMove> slider(const Ui& ui, std::string_view label, double value, double high, double step,
                                 float width) {
  const Theme& theme = ui.theme;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const Area area{corner, {corner.x + width, corner.y + theme.control_height}};
  const Area track = area.inset(theme.space, theme.control_height / 2 - theme.line);
  hit_area(label, area);
  const std::optional<double> held = held_share(track);
  const int arrow = arrow_on_item();
  double wanted = value;
  if (held || arrow != 0) {
    wanted = std::clamp(std::round(held ? *held * high / step : value / step + arrow) * step, 0.0, high);
  }
  // Whether this drag has moved it yet: the press itself may not.
  bool& moved = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetItemID());
  const bool continues = moved && held;
  moved = held && (moved || wanted != value);
  const ImVec2 thumb{track.min.x + track.width() * static_cast<float>(std::min(wanted / high, 1.0)),
                     track.centre().y};
  ImGui::GetWindowDrawList()->AddRectFilled(track.min, track.max, theme.border, theme.line);
  ImGui::GetWindowDrawList()->AddRectFilled(track.min, {thumb.x, track.max.y}, theme.accent, theme.line);
  draw_thumb(theme, thumb);
  return wanted != value ? std::optional(SliderMove{wanted, continues}) : std::nullopt;
}

}  // namespace hazroute::web
