// Writes the outline as the JSON from which js/mirror.js makes HTML, as seldom as will do.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include "platform/keyboard_focus.hpp"

namespace hazroute::web {

class MirrorWriter {
 public:
  // After each frame; nothing if the mirror is up to date. While the page moves by itself, changes of
  // controls and of the focus are written at once, and those of text a few times a second.
  std::optional<std::string> changes(const KeyboardFocus& focus, double seconds, bool moving);
  // What has been announced anew in this frame; may be empty.
  std::string news();

 private:
  std::string written_;
  std::size_t signature_ = 0;
  double waited_ = 0;
  std::map<std::string, std::string> announced_;
};

}  // namespace hazroute::web
