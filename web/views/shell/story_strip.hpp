// The strip under the bar: what the instance is about, or what is wrong with it, and what to try next.
#pragma once

#include "state/viewer.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// Both cut their strip off the top of `room`.
void draw_story_strip(const Ui& ui, Viewer& viewer, Shell& shell, Area& room);
void draw_screen_strip(Ui& ui, const Screen& screen, Shell& shell, Area& room);

}  // namespace hazroute::web
