#include "features/access/view/shortcuts.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "platform/appearance.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

struct Shortcut {
  std::string_view keys;
  std::string_view effect;
};

constexpr std::array<Shortcut, 5> on_controls{{{"Tab, Shift+Tab", "Next or previous control"},
                                               {"Enter, Space", "Press it"},
                                               {"← →", "Move a slider"},
                                               {"↑ ↓", "Choose in a menu, or scroll"},
                                               {"Escape", "Close what is on top"}}};

constexpr std::array<Shortcut, 7> on_drawings{{{"← → ↑ ↓", "Point at the next thing"},
                                               {"Ctrl+arrow", "Point anywhere"},
                                               {"Enter", "Click there"},
                                               {"Space", "Pick it up, or put it down"},
                                               {"+ −", "Zoom"},
                                               {"0", "Show all of it"},
                                               {"Shift+arrow", "Pan; or move what you hold by one pixel"}}};

void draw_shortcut(const Ui& ui, const Shortcut& shortcut) {
  const Theme& theme = ui.theme;
  const Area row = remaining_area();
  const float column = theme.space * 18;
  const float margin = theme.space / 2;
  const ImVec2 size = text_size(shortcut.keys, Font::small_strong);
  const Area cap{
      row.min, {row.min.x + std::max(size.x + margin * 3, theme.space * 3), row.min.y + size.y + margin * 2}};
  ImGui::GetWindowDrawList()->AddRectFilled(cap.min, cap.max, theme.well, margin);
  ImGui::GetWindowDrawList()->AddRect(cap.min, cap.max, theme.border, margin);
  draw_text(cap.centre(), shortcut.keys, Font::small_strong, theme.ink, anchor::centre);
  const Area words =
      draw_text({row.min.x + std::max(column, cap.width() + theme.space), row.min.y + theme.line},
                shortcut.effect, Font::body, theme.ink, anchor::top_left, row.width() - column);
  ImGui::Dummy({0, std::max(cap.max.y, words.max.y) - row.min.y});
}

void draw_group(const Ui& ui, std::string_view title, std::span<const Shortcut> shortcuts) {
  section(ui, title);
  for (const Shortcut& shortcut : shortcuts) draw_shortcut(ui, shortcut);
}

std::string_view reminder_for(const ShownFocus& focus) {
  if (focus.carrying) return "Arrows move · Space puts down · Escape puts back";
  return focus.role == Role::surface ? "Arrows point · Enter clicks · Space picks up · + − zoom"
                                     : "Arrows point · Enter clicks";
}

}  // namespace

void draw_shortcuts(const Ui& ui, const Commands& commands) {
  section(ui, "Commands");
  for (auto command = commands.begin(); command != commands.end(); ++command) {
    const auto namesake = [&](const Command& other) {
      return other.keys != ImGuiKey_None && other.label == command->label;
    };
    if (!namesake(*command) || std::any_of(commands.begin(), command, namesake)) continue;
    std::string keys;
    for (const Command& other : commands) {
      if (namesake(other)) keys += (keys.empty() ? "" : ", ") + keys_words(other.keys);
    }
    draw_shortcut(ui, {keys, command->keys == ImGuiKey_Space ? "Play or pause" : command->label});
  }
  draw_group(ui, "On a control", on_controls);
  draw_group(ui, "On a map, floor or plot", on_drawings);
}

void draw_key_reminder(const Ui& ui, Area screen) {
  const std::optional<ShownFocus>& focus = shown_focus();
  if (!focus || (focus->role != Role::drawing && focus->role != Role::surface)) return;
  const Theme& theme = ui.theme;
  const std::string_view words = reminder_for(*focus);
  const ImVec2 size = text_size(words, Font::small_strong);
  const float left =
      std::min((focus->min.x + focus->max.x - size.x) / 2, screen.max.x - theme.padding - size.x);
  const ImVec2 corner{std::round(std::max(theme.padding, left)),
                      std::round(std::min(focus->max.y + theme.space, screen.max.y - theme.space - size.y))};
  const Area plate =
      Area{corner, {corner.x + size.x, corner.y + size.y}}.inset(-theme.space, -theme.space / 2);
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  list.AddRectFilled(plate.min, plate.max, theme.accent, theme.control_radius);
  const ImFont* type = font(Font::small_strong);
  list.AddText(type, type->FontSize, corner, theme.on_accent, words.data(), words.data() + words.size());
}

}  // namespace hazroute::web
