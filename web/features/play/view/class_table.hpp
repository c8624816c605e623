// The teacher's table of a class's attempts.
#pragma once

#include "features/play/state/class_results.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// At ImGui's cursor. Returns the row that was clicked, or null.
const ClassRow* draw_class_table(const Ui& ui, const ClassResults& results);

}  // namespace hazroute::web
