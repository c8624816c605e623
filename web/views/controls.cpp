#include "views/controls.hpp"

#include <algorithm>
#include <cmath>
#include <exception>

#include <imgui_internal.h>

#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

struct Press {
  Area area;
  bool clicked = false;
  float emphasis = 0;  // How much to darken the ground: more when held than when hovered.
};

// The id comes from the label's bytes, so that "##" in it has no meaning.
Press press(std::string_view label, ImVec2 size, bool enabled = true, ImGuiButtonFlags flags = 0,
            std::string_view fixed_id = {}) {
  const std::string id = "control " + std::string(fixed_id.empty() ? label : fixed_id);
  ImGui::PushID(id.data(), id.data() + id.size());
  ImGui::BeginDisabled(!enabled);
  const bool clicked = ImGui::InvisibleButton("##", {std::max(size.x, 1.0F), std::max(size.y, 1.0F)}, flags);
  name_last_item(label);
  identify_last_item(fixed_id);
  ImGui::EndDisabled();
  ImGui::PopID();
  const bool hovered = ImGui::IsItemHovered();
  const float emphasis = ImGui::IsItemActive() ? 0.12F : 0.06F;
  return {{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, clicked, hovered ? emphasis : 0};
}

void point_when_hovered(const Press& state) {
  if (state.emphasis > 0) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
}

void fill(Area area, ImU32 colour, float radius) {
  ImGui::GetWindowDrawList()->AddRectFilled(area.min, area.max, colour, radius);
}

void outline(const Theme& theme, Area area, float radius) {
  ImGui::GetWindowDrawList()->AddRect(area.min, area.max, theme.border, radius, 0, theme.hairline);
}

// Returns the colour for what stands on it.
ImU32 draw_button_ground(const Theme& theme, const Press& state, const ButtonOptions& options) {
  point_when_hovered(state);
  const float radius = theme.control_radius;
  if (options.look == Look::primary && options.enabled) {
    fill(state.area, mix(theme.accent, theme.ink, state.emphasis * 2.5F), radius);
    return theme.on_accent;
  }
  if (options.on) {
    fill(state.area, with_opacity(theme.accent, 0.1F + state.emphasis), radius);
    return theme.accent;
  }
  if (options.look == Look::quiet) {
    fill(state.area, with_opacity(theme.ink, state.emphasis), radius);
  } else {
    fill(state.area, mix(theme.card, theme.ink, state.emphasis * 0.7F), radius);
    outline(theme, state.area, radius);
  }
  return options.enabled ? theme.ink : theme.faint;
}

// A button that is never on is not to be read out as "not pressed".
void describe_button(bool on) {
  describe_last_item({.role = Role::button, .on = on ? std::optional(true) : std::nullopt});
}

Font button_face(const ButtonOptions& options) {
  return options.look == Look::primary ? Font::strong : Font::body;
}

float icon_room(const Theme& theme, const ButtonOptions& options) {
  return options.icon != nullptr ? text_size(options.icon).x + theme.space : 0;
}

Font segment_face(Size size, bool on) {
  if (size == Size::small) return on ? Font::small_strong : Font::small;
  return on ? Font::strong : Font::body;
}

float segment_width(const Theme& theme, std::string_view label, Size size) {
  return text_size(label, segment_face(size, true)).x + theme.space * (size == Size::small ? 2.5F : 3);
}

}  // namespace

float button_width(const Ui& ui, std::string_view label, const ButtonOptions& options) {
  if (options.width > 0) return options.width;
  return icon_room(ui.theme, options) + text_size(label, button_face(options)).x + ui.theme.space * 3;
}

bool button(const Ui& ui, std::string_view label, const ButtonOptions& options) {
  const Theme& theme = ui.theme;
  const std::string_view name = options.name.empty() ? label : options.name;
  const Press state =
      press(name, {button_width(ui, label, options), theme.control_height}, options.enabled, 0, options.id);
  describe_button(options.on);
  const ImU32 colour = draw_button_ground(theme, state, options);
  const Font face = button_face(options);
  const float icon = icon_room(theme, options);
  const std::string words = elided(label, face, state.area.width() - icon - theme.space * 2);
  const ImVec2 start{state.area.centre().x - (icon + text_size(words, face).x) / 2, state.area.centre().y};
  if (options.icon != nullptr) {
    draw_text(start, options.icon, Font::body, colour == theme.ink ? theme.muted : colour, anchor::left);
  }
  draw_text({start.x + icon, start.y}, words, face, colour, anchor::left);
  if (!options.hint.empty()) tooltip(ui, name, options.hint);
  return state.clicked;
}

bool icon_button(const Ui& ui, const char* icon, std::string_view label, const ButtonOptions& options) {
  const float side = ui.theme.control_height;
  const Press state = press(label, {std::max(side, options.width), side}, options.enabled, 0, options.id);
  describe_button(options.on);
  const ImU32 colour = draw_button_ground(ui.theme, state, options);
  const bool resting = colour == ui.theme.ink && state.emphasis == 0;
  draw_text(state.area.centre(), icon, Font::body, resting ? ui.theme.muted : colour, anchor::centre);
  tooltip(ui, label, options.hint);
  return state.clicked;
}

float control_height(const Theme& theme, Size size) {
  return theme.control_height - (size == Size::small ? theme.space * 0.75F : 0);
}

float segmented_width(const Ui& ui, std::span<const std::string_view> labels, Size size) {
  float width = 0;
  for (const std::string_view label : labels) width += segment_width(ui.theme, label, size);
  return width;
}

std::optional<std::int32_t> segmented(const Ui& ui, std::span<const std::string_view> labels,
                                      std::int32_t chosen, float width, Size size) {
  const Theme& theme = ui.theme;
  const float natural = segmented_width(ui, labels, size);
  const float height = control_height(theme, size);
  const float spare = width > 0 ? (width - natural) / static_cast<float>(labels.size()) : 0;
  const ImVec2 start = ImGui::GetCursorScreenPos();
  fill({start, {start.x + (width > 0 ? width : natural), start.y + height}}, with_opacity(theme.ink, 0.06F),
       theme.control_radius);
  std::optional<std::int32_t> clicked;
  ImGui::BeginGroup();
  for (std::int32_t index = 0; const std::string_view label : labels) {
    if (index > 0) ImGui::SameLine(0, 0);
    const Press state = press(label, {std::floor(segment_width(theme, label, size) + spare), height});
    point_when_hovered(state);
    const bool on = index == chosen;
    describe_last_item({.role = Role::button, .on = on});
    if (on) {
      const Area thumb = state.area.inset(theme.line, theme.line);
      fill(thumb, theme.dark ? theme.border : theme.card, theme.control_radius - theme.hairline);
      outline(theme, thumb, theme.control_radius - theme.hairline);
    }
    draw_text(state.area.centre(), label, segment_face(size, on),
              on || state.emphasis > 0 ? theme.ink : theme.muted, anchor::centre);
    if (state.clicked) clicked = index;
    ++index;
  }
  ImGui::EndGroup();
  return clicked;
}

bool toggle(const Ui& ui, std::string_view label, bool& value) {
  const Theme& theme = ui.theme;
  const Press state = press(label, {ImGui::GetContentRegionAvail().x, theme.control_height});
  point_when_hovered(state);
  if (state.clicked) value = !value;
  describe_last_item({.role = Role::toggle, .on = value});
  const Unspoken unspoken;
  Area row = state.area;
  const Area track = row.cut_right(theme.space * 4.5F).inset(0, row.height() / 2 - theme.space * 1.25F);
  const float radius = track.height() / 2;
  draw_text({row.min.x, row.centre().y}, elided(label, Font::body, row.width()), Font::body, theme.ink,
            anchor::left);
  fill(track, mix(value ? theme.accent : theme.faint, theme.ink, state.emphasis), radius);
  ImGui::GetWindowDrawList()->AddCircleFilled(
      {value ? track.max.x - radius : track.min.x + radius, track.centre().y}, radius - theme.line,
      theme.card);
  return state.clicked;
}

bool list_row(const Ui& ui, std::string_view label, std::string_view detail, bool chosen, float width) {
  const Theme& theme = ui.theme;
  if (width <= 0) width = ImGui::GetContentRegionAvail().x;
  const float wrap = width - theme.space * 2;
  const float detail_height = detail.empty() ? 0 : text_size(detail, Font::small, wrap).y;
  const Press state = press(label, {width, theme.control_height + std::ceil(detail_height)});
  describe_button(chosen);
  const ImU32 colour = draw_button_ground(theme, state, {.look = Look::quiet, .on = chosen});
  const Font face = chosen ? Font::strong : Font::body;
  const Area first = draw_text({state.area.min.x + theme.space, state.area.min.y + theme.control_height / 2},
                               elided(label, face, wrap), face, colour, anchor::left);
  draw_text({first.min.x, first.max.y}, detail, Font::small, theme.muted, anchor::top_left, wrap);
  return state.clicked;
}

bool hit_area(std::string_view label, Area area, ImGuiButtonFlags flags) {
  ImGui::SetCursorScreenPos(area.min);
  return press(label, area.size(), true, flags).clicked;
}

void gap(const Ui& ui, float steps) { ImGui::Dummy({0, ui.theme.space * steps}); }

void message(const Ui& ui, const std::string& words, ImU32 colour) {
  gap(ui, 0.5F);
  paragraph(ui, words, Font::body, colour);
  name_last_item(words);
  gap(ui, 0.5F);
}

void draw_card(const Theme& theme, Area area) {
  fill(area, theme.card, theme.card_radius);
  outline(theme, area, theme.card_radius);
}

void draw_shadow(const Theme& theme, Area area, float radius) {
  constexpr int layers = 8;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRectFullScreen();
  for (int layer = 1; layer <= layers; ++layer) {
    const float spread = theme.line * static_cast<float>(layer) * 0.75F;
    // Rings, since filled layers would paint a large panel many times over.
    list.AddRect({area.min.x - spread / 2, area.min.y - spread / 2 + theme.line},
                 {area.max.x + spread / 2, area.max.y + spread / 2 + theme.line},
                 with_opacity(theme.shade, 0.014F), radius + spread / 2, 0, spread + theme.line * 2);
  }
  list.PopClipRect();
}

void draw_window_card(const Theme& theme, float radius) {
  const ImVec2 corner = ImGui::GetWindowPos();
  const Area area{corner, {corner.x + ImGui::GetWindowWidth(), corner.y + ImGui::GetWindowHeight()}};
  draw_shadow(theme, area, radius);
  // The scroll bar is drawn already, and stays uncovered.
  const float bar = ImGui::GetScrollMaxY() > 0 ? ImGui::GetStyle().ScrollbarSize : 0;
  ImGui::GetWindowDrawList()->PushClipRectFullScreen();
  fill({area.min, {area.max.x - bar, area.max.y}}, theme.card, radius);
  outline(theme, area, radius);
  ImGui::GetWindowDrawList()->PopClipRect();
}

Region::Region(std::string_view id, Area area, bool scrolls) {
  const ImGuiWindowFlags fixed = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
  ImGui::SetCursorScreenPos(area.min);
  ImGui::BeginChild(ImGui::GetID(id.data(), id.data() + id.size()),
                    {std::max(area.width(), 1.0F), std::max(area.height(), 1.0F)}, ImGuiChildFlags_None,
                    ImGuiWindowFlags_NavFlattened | (scrolls ? ImGuiWindowFlags_None : fixed));
}

Region::~Region() {
  // An exception may have skipped some Pop calls.
  if (std::uncaught_exceptions() > 0) ImGui::ErrorCheckEndWindowRecover(nullptr);
  // ImGui wants an item after a last move of the cursor.
  ImGui::GetCurrentWindow()->DC.IsSetPos = false;
  ImGui::EndChild();
}

}  // namespace hazroute::web
