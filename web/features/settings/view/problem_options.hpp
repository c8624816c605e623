// The options that change the problem rather than the solver: fleet, rotation, unloading order.
#pragma once

#include "state/workspace.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// With `afresh`, a change solves from nothing; else the solver carries on from the last plan.
void draw_problem_options(const Ui& ui, Workspace& workspace, Shell& shell, bool afresh);

// A part of those: how many vehicles of one type there are.
void draw_vehicle_count(const Ui& ui, Workspace& workspace, Shell& shell, TypeIndex type, bool afresh);

}  // namespace hazroute::web
