// Turns what a view draws into shapes, for a file in place of the screen.
#pragma once

#include <functional>

#include "drawing/picture.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// Calls `draw` in an unseen window of this size, within a frame, and keeps its text and what it paints
// (canvas.hpp). What goes straight onto ImGui's draw list, as controls do, is not kept.
drawing::Shapes record(ImVec2 size, const std::function<void(Area)>& draw);

// Where shapes go during `record`; otherwise null.
drawing::Shapes* recording();

}  // namespace hazroute::web
