#include "views/shell/command_views.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include <imgui_internal.h>

#include "platform/appearance.hpp"
#include "platform/widgets.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

const std::string& label_of(const BarEntry& entry) {
  return entry[0]->group.empty() ? entry[0]->label : entry[0]->group;
}

const char* icon_of(const BarEntry& entry) {
  const char* of_menu = menu_icon(entry[0]->group);
  return of_menu != nullptr ? of_menu : entry[0]->icon;
}

bool shows_icon_only(const BarEntry& entry, Fit fit) {
  return icon_of(entry) != nullptr && (fit == Fit::icons || entry[0]->icon_only);
}

ButtonOptions options_of(const BarEntry& entry, Fit fit) {
  const Command& first = *entry[0];
  const bool alone = first.group.empty();
  return {.icon = fit == Fit::full ? icon_of(entry) : nullptr,
          .enabled = !alone || first.enabled,
          .on = alone && first.on};
}

float entry_width(const Ui& ui, const BarEntry& entry, Fit fit) {
  if (shows_icon_only(entry, fit)) return ui.theme.control_height;
  return button_width(ui, label_of(entry), options_of(entry, fit));
}

std::string hint_of(const Command& command) {
  if (command.keys == ImGuiKey_None) return command.hint;
  return command.hint + (command.hint.empty() ? "" : "\n") + "Key: " + keys_words(command.keys);
}

void list_command(const Ui& ui, Shell& shell, const Command& command) {
  const std::string keys = keys_words(command.keys);
  const char* icon = command.icon != nullptr ? command.icon : "";
  if (menu_row(ui, command.label, {icon, keys, command.hint, command.enabled, command.on}))
    shell.later(command.act);
  identify_last_item(command.id);
}

// The row's name, and its commands as buttons that wrap.
void list_chips(const Ui& ui, Shell& shell, const BarEntry& entry, const std::string& row) {
  const Theme& theme = ui.theme;
  Area room = remaining_area();
  const float step = theme.control_height + theme.space / 2;
  draw_text({room.min.x + theme.space / 2, room.min.y + step / 2}, row, Font::small_strong, theme.muted,
            anchor::left);
  room.cut_left(theme.space * 10.5F);
  ImVec2 at{room.min.x, room.min.y + theme.space / 4};
  for (const Command* command : entry) {
    if (command->row != row) continue;
    const ButtonOptions options{.enabled = command->enabled, .hint = command->hint, .name = command->label};
    const float width = button_width(ui, command->chip, options);
    if (at.x > room.min.x && at.x + width > room.max.x) at = {room.min.x, at.y + step};
    ImGui::SetCursorScreenPos(at);
    if (button(ui, command->chip, options)) {
      ImGui::CloseCurrentPopup();
      shell.later(command->act);
    }
    at.x += width + theme.space / 2;
  }
  gap(ui, 0.75F);
}

void list_group(const Ui& ui, Shell& shell, const BarEntry& entry) {
  std::set<std::string> listed;
  for (const Command* command : entry) {
    if (command->row.empty()) {
      list_command(ui, shell, *command);
    } else if (listed.insert(command->row).second) {
      list_chips(ui, shell, entry, command->row);
    }
  }
}

void draw_entry(const Ui& ui, Shell& shell, const BarEntry& entry, Fit fit, Look look) {
  const Command& first = *entry[0];
  const std::string hint = first.group.empty() ? hint_of(first) : "";
  ButtonOptions options = options_of(entry, fit);
  options.look = look;
  options.hint = hint;
  options.id = first.group.empty() ? first.id : std::string_view(first.group);
  const bool clicked = shows_icon_only(entry, fit) ? icon_button(ui, icon_of(entry), label_of(entry), options)
                                                   : button(ui, label_of(entry), options);
  if (first.group.empty()) {
    if (clicked) shell.later(first.act);
  } else if (const Menu menu(ui, first.group, clicked, first.row.empty() ? 38 : 72); menu) {
    list_group(ui, shell, entry);
  }
}

// Once Tab has shown the focus, the focused control has these keys, and commands do not.
bool belongs_to_focus(ImGuiKeyChord keys) {
  if (!shown_focus()) return false;
  if (keys == ImGuiKey_Space || keys == ImGuiKey_Enter) return true;
  constexpr std::array<ImGuiKeyChord, 6> moves = {ImGuiKey_LeftArrow, ImGuiKey_RightArrow, ImGuiKey_UpArrow,
                                                  ImGuiKey_DownArrow, ImGuiKey_Home,       ImGuiKey_End};
  const bool plain = shown_focus()->role == Role::button || shown_focus()->role == Role::toggle;
  return !plain && std::find(moves.begin(), moves.end(), keys & ~ImGuiMod_Mask_) != moves.end();
}

bool pressed(ImGuiKeyChord keys) {
  const auto key = static_cast<ImGuiKey>(keys & ~ImGuiMod_Mask_);
  // A Mac's command key counts as Ctrl.
  const auto plain = [](int mods) {
    constexpr int ctrl = ImGuiMod_Ctrl | ImGuiMod_Super | ImGuiMod_Shortcut;
    return (mods & ctrl) != 0 ? (mods & ~ctrl) | ImGuiMod_Ctrl : mods;
  };
  const bool repeats = key == ImGuiKey_LeftArrow || key == ImGuiKey_RightArrow;
  return plain(ImGui::GetIO().KeyMods) == plain(keys & ImGuiMod_Mask_) && ImGui::IsKeyPressed(key, repeats);
}

}  // namespace

BarEntries entries_at(const Commands& commands, Place place) {
  BarEntries entries;
  for (const Command& command : commands) {
    if (command.place != place) continue;
    const auto group = std::find_if(entries.begin(), entries.end(), [&command](const BarEntry& entry) {
      return !command.group.empty() && entry[0]->group == command.group;
    });
    (group != entries.end() ? *group : entries.emplace_back()).push_back(&command);
  }
  return entries;
}

float entries_width(const Ui& ui, std::span<const BarEntry> entries, Fit fit) {
  float width = 0;
  for (const BarEntry& entry : entries) width += entry_width(ui, entry, fit) + ui.theme.space / 2;
  return std::max(0.0F, width - ui.theme.space / 2);
}

void draw_entries(const Ui& ui, Shell& shell, Area area, std::span<const BarEntry> entries, Fit fit,
                  Look look) {
  for (const BarEntry& entry : entries) {
    place_control(ui, area.cut_left(entry_width(ui, entry, fit) + ui.theme.space / 2));
    draw_entry(ui, shell, entry, fit, look);
  }
}

void list_entries(const Ui& ui, Shell& shell, std::span<const BarEntry> entries) {
  for (const BarEntry& entry : entries) {
    if (!entry[0]->group.empty()) continue;
    list_command(ui, shell, *entry[0]);
  }
  for (const BarEntry& entry : entries) {
    if (entry[0]->group.empty()) continue;
    menu_heading(ui, entry[0]->group);
    list_group(ui, shell, entry);
  }
}

void place_control(const Ui& ui, Area area) {
  ImGui::SetCursorScreenPos(
      {std::round(area.min.x), std::round(area.centre().y - ui.theme.control_height / 2)});
}

void hear_keys(Shell& shell) {
  if (ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) return;
  const Chrome& chrome = shell.chrome();
  for (const Command& command : shell.commands()) {
    const bool of_transport = command.place == Place::transport || command.group == "Transport";
    if (command.keys == ImGuiKey_None || !(of_transport ? chrome.transport : chrome.top_bar)) continue;
    if (command.enabled && !belongs_to_focus(command.keys) && pressed(command.keys)) shell.later(command.act);
  }
}

}  // namespace hazroute::web
