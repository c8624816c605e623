// What the keys do: the whole list, and a reminder on the drawing that has the focus.
#pragma once

#include "views/command.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// At ImGui's cursor. The commands' keys are listed as they are now.
void draw_shortcuts(const Ui& ui, const Commands& commands);

void draw_key_reminder(const Ui& ui, Area screen);

}  // namespace hazroute::web
