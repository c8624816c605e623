// Road distances for the instance on screen, and their unit.
#pragma once

#include "features/import/job/import_answers.hpp"
#include "state/workspace.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// An edit that Undo takes back. Its notice offers to name a unit that the table lacks. Throws InputError.
void add_road_distances(Workspace& workspace, Shell& shell, const SheetFile& file);

void ask_distance_unit(Workspace& workspace, Shell& shell);

}  // namespace hazroute::web
