// Something the visitor can do, and where the shell offers it.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <imgui.h>

namespace hazroute::web {

enum class Place : std::uint8_t {
  bar_left,   // Beside Open. A bar that runs out of room drops icons, then labels, then moves commands to
              // More.
  bar_right,  // The menus Solve, Learn and Export, and Share.
  more,       // The menu at the bar's right end.
  instances,  // The instance list, above the samples.
  offer,      // The strip under the bar, beside the story: what to try next. Keep it to a few.
  transport,  // At the right of the timeline.
  pane,       // An icon in the header of the pane whose key `group` is.
  keys_only,
};

struct Command {
  std::string_view id{};  // A literal, for Shell::run_command and lessons. Most commands need none.
  std::string label{};    // Shown as it is.
  const char* icon = nullptr;
  Place place = Place::more;
  // In a bar or the transport, commands of one group make a menu with this label: "Export".
  std::string group{};
  std::string hint{};
  bool enabled = true;
  bool on = false;
  bool icon_only = false;
  ImGuiKeyChord keys = ImGuiKey_None;  // Heard unless text is being typed or a dialog is open.
  std::function<void()> act{};         // Called after the frame's views are drawn.
  // In their menu, the commands of one `row` stand side by side, each under its short name `chip`.
  std::string row{};
  std::string chip{};
};

using Commands = std::vector<Command>;

// Each puts a command into that menu of the bar.
Command under_solve(Command command);
Command under_learn(Command command);

enum class ExportRow : std::uint8_t { sheets, data, svg, png, playable };
Command under_export(ExportRow row, std::string chip, Command command);

// Of the bar's menus; null for any other group.
const char* menu_icon(std::string_view group);

// "Ctrl+Z", "Space", "→".
std::string keys_words(ImGuiKeyChord keys);

}  // namespace hazroute::web
