// Puts the instance under a regulation's rules, after showing what that would mean.
#pragma once

#include "features/editor/editing.hpp"

namespace hazroute::web {

// A button with a menu of the presets; each opens a dialog.
void draw_real_rules(const Ui& ui, const Editing& editing);

}  // namespace hazroute::web
