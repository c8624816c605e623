#include "views/command.hpp"

#include <array>
#include <utility>

#include "platform/icons.hpp"

namespace hazroute::web {
namespace {

Command under_menu(const char* menu, Command command) {
  command.place = Place::bar_right;
  command.group = menu;
  return command;
}

}  // namespace

Command under_solve(Command command) { return under_menu("Solve", std::move(command)); }
Command under_learn(Command command) { return under_menu("Learn", std::move(command)); }

Command under_export(ExportRow row, std::string chip, Command command) {
  constexpr std::array rows{"Load sheets", "Data", "SVG", "PNG", "To play"};
  command.row = rows[static_cast<std::size_t>(row)];
  command.chip = std::move(chip);
  return under_menu("Export", std::move(command));
}

const char* menu_icon(std::string_view group) {
  if (group == "Solve") return icon::cogs;
  if (group == "Learn") return icon::graduation_cap;
  return group == "Export" ? icon::download : nullptr;
}

std::string keys_words(ImGuiKeyChord keys) {
  const auto key = static_cast<ImGuiKey>(keys & ~ImGuiMod_Mask_);
  if (key == ImGuiKey_None) return "";
  std::string words;
  if ((keys & (ImGuiMod_Ctrl | ImGuiMod_Shortcut)) != 0) words += "Ctrl+";
  if ((keys & ImGuiMod_Alt) != 0) words += "Alt+";
  if ((keys & ImGuiMod_Shift) != 0) words += "Shift+";
  switch (key) {
    case ImGuiKey_LeftArrow:
      return words + "←";
    case ImGuiKey_RightArrow:
      return words + "→";
    case ImGuiKey_UpArrow:
      return words + "↑";
    case ImGuiKey_DownArrow:
      return words + "↓";
    case ImGuiKey_Comma:
      return words + ",";
    case ImGuiKey_Period:
      return words + ".";
    case ImGuiKey_Slash:
      return words == "Shift+" ? "?" : words + "/";
    default:
      return words + ImGui::GetKeyName(key);
  }
}

}  // namespace hazroute::web
