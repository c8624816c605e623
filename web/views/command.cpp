#include "views/command.hpp"

namespace hazroute::web {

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
