// The bar at the bottom: play, pause, step, stop, the speed, and the timeline.
#pragma once

#include "state/workspace.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// Its buttons are commands of the group "Transport", so that they have keys and can be run by name.
void list_transport_commands(Workspace& workspace, Commands& commands);

float transport_height(const Ui& ui);
void draw_transport(const Ui& ui, Workspace& workspace, Shell& shell, Area area, bool focus_play);

}  // namespace hazroute::web
