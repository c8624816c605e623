// The rows above and below a scene: its chapters, its member, and the steps.
#pragma once

#include "features/inside/state/inspection.hpp"
#include "views/shell.hpp"

namespace hazroute::web::inside {

// For the keys, and for the buttons below.
void list_step_commands(Inspection& inspection, Commands& commands);

// Each takes its room off `area`.
void draw_chapters_and_member(const Ui& ui, Shell& shell, Inspection& inspection, Area& area);
void draw_steps(const Ui& ui, Shell& shell, Script& script, Area& area);

}  // namespace hazroute::web::inside
