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
  bar_right,  // Lessons, Compare, Export, Share.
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
};

using Commands = std::vector<Command>;

// "Ctrl+Z", "Space", "→".
std::string keys_words(ImGuiKeyChord keys);

}  // namespace hazroute::web
