// The options that change the problem rather than the solver: fleet, rotation, unloading order.
#pragma once

#include "state/workspace.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// With `afresh`, a change solves from nothing; else the solver carries on from the last plan.
void draw_problem_options(const Ui& ui, Workspace& workspace, Shell& shell, bool afresh);

}  // namespace hazroute::web
