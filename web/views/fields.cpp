#include "views/fields.hpp"

#include <algorithm>
#include <cmath>

#include <imgui_internal.h>

#include "platform/mirror.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// More than a text area shows at rest.
constexpr std::size_t most_drawn_bytes = 4000;

// The canvas draws a field at rest. While it has the focus, an HTML field lies over it and does the editing.
std::optional<std::string> entry_box(const Ui& ui, std::string_view label, Description description,
                                     ImVec2 size) {
  const Theme& theme = ui.theme;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const Area area{corner, {corner.x + size.x, corner.y + size.y}};
  ImGui::PushID("field");
  hit_area(label, area);
  ImGui::PopID();
  const bool hovered = ImGui::IsItemHovered();
  if (hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.min, area.max, mix(theme.well, theme.ink, hovered ? 0.05F : 0),
                     theme.control_radius);
  if (ImGui::IsItemVisible()) {
    const Unspoken unspoken;
    const bool empty = description.value.empty();
    const std::string_view words = empty ? description.placeholder : description.value;
    const ImU32 colour = empty ? theme.muted : theme.ink;
    const Area inner = area.inset(theme.space * 1.25F, (theme.control_height - ImGui::GetFontSize()) / 2);
    list.PushClipRect(area.min, {area.max.x, area.max.y - theme.line}, true);
    if (description.role == Role::field) {
      draw_text(inner.min, elided(words, Font::body, inner.width() + theme.space), Font::body, colour);
    } else {
      draw_text(inner.min, words.substr(0, most_drawn_bytes), Font::body, colour, anchor::top_left,
                inner.width());
    }
    list.PopClipRect();
  }
  describe_last_item(std::move(description));
  return take_entry();
}

}  // namespace

std::optional<std::string> text_field(const Ui& ui, std::string_view label, const std::string& value,
                                      float width, std::string_view placeholder) {
  return entry_box(ui, label, {.role = Role::field, .value = value, .placeholder = std::string(placeholder)},
                   {width > 0 ? width : ImGui::GetContentRegionAvail().x, ui.theme.control_height});
}

bool text_area(const Ui& ui, std::string_view label, std::string& value, ImVec2 size,
               std::string_view placeholder) {
  if (size.x <= 0) size.x = ImGui::GetContentRegionAvail().x;
  std::optional<std::string> typed = entry_box(
      ui, label, {.role = Role::text_area, .value = value, .placeholder = std::string(placeholder)}, size);
  if (typed) value = std::move(*typed);
  return typed.has_value();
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
  const auto pressed = [](ImGuiKey key, ImGuiKey other) {
    return ImGui::IsKeyPressed(key) || ImGui::IsKeyPressed(other) ? 1 : 0;
  };
  return pressed(ImGuiKey_RightArrow, ImGuiKey_UpArrow) - pressed(ImGuiKey_LeftArrow, ImGuiKey_DownArrow);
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
  describe_last_item({.role = Role::slider, .position = value, .high = high});
  const std::optional<double> held = held_share(track);
  const int arrow = arrow_on_item();
  double wanted = value;
  if (held || arrow != 0) {
    wanted = std::clamp(std::round(held ? *held * high / step : value / step + arrow) * step, 0.0, high);
  }
  if (ImGui::IsItemFocused() && ImGui::GetIO().NavVisible) {
    if (ImGui::IsKeyPressed(ImGuiKey_Home)) wanted = 0;
    if (ImGui::IsKeyPressed(ImGuiKey_End)) wanted = high;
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
