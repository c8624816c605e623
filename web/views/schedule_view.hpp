// The schedule of the plan on a stage. Hovering and selecting are shared with every other view.
#pragma once

#include "state/stage.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// The stage must have a route.
void draw_schedule(const Ui& ui, Area area, Stage& stage);

}  // namespace hazroute::web
