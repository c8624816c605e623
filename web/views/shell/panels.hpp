// The frames of a drawer and a dialog: title, close button, a body that scrolls, and a footer.
#pragma once

#include <functional>

#include "views/shell.hpp"

namespace hazroute::web {

// Cuts its place off the right of `room`; on a narrow screen, off the bottom. Returns whether to close it.
bool draw_drawer(Ui& ui, const Panel& panel, Area& room);

class DialogFrame {
 public:
  // `panel` is null while none is open. `above` draws what must still answer clicks. Returns whether to
  // close.
  bool draw(Ui& ui, const Panel* panel, const std::function<void()>& above);

 private:
  float body_height_ = 0;  // As measured in the previous frame.
};

}  // namespace hazroute::web
