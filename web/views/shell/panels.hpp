// The frames of a drawer and a dialog: title, close button, a body that scrolls, and a footer.
#pragma once

#include <functional>
#include <optional>

#include "views/shell.hpp"

namespace hazroute::web {

// Cuts its place off the right of `room`; on a narrow screen, off the bottom. Returns whether to close it.
bool draw_drawer(Ui& ui, const Panel& panel, Area& room);

class DialogFrame {
 public:
  // Draws what must still answer clicks, and returns its top edge, if there is any.
  using Above = std::function<std::optional<float>()>;

  // `panel` is null while none is open. It keeps clear of what `above` draws. Returns whether to close.
  bool draw(Ui& ui, const Panel* panel, const Above& above);

 private:
  float body_height_ = 0;  // As measured in the previous frame.
  // The height kept free at the screen's foot. It only grows while the dialog is open, so that no button
  // moves from under the pointer when a notice fades.
  float kept_free_ = 0;
};

}  // namespace hazroute::web
