// The curves of two runs overlaid, and the one timeline that moves both.
#pragma once

#include "features/compare/state/run_pair.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// The pair must be whole.
void draw_pair_curves(const Ui& ui, Area area, RunPair& pair);

}  // namespace hazroute::web
