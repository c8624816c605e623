// The rows above and below a slide: its parts, its member, and the steps.
#pragma once

#include "features/inside/state/inspection.hpp"
#include "views/shell.hpp"

namespace hazroute::web::inside {

// For the keys, and for the buttons below.
void list_step_commands(Inspection& inspection, Commands& commands);

// Takes its room off the right of `row`.
void draw_member(const Ui& ui, Shell& shell, Inspection& inspection, Area& row);
// As tabs, or where those do not fit as a menu, which leads to the neighbouring members too.
void draw_parts(const Ui& ui, Shell& shell, Walkthrough& walkthrough, Area row);
// `walkthrough` is null while it is computed. The buttons stay, and so keep the keyboard's focus.
void draw_steps(const Ui& ui, Shell& shell, Walkthrough* walkthrough, Area row, bool focus_play);

}  // namespace hazroute::web::inside
