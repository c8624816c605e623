// The timeline: a slider over a run's merges, members and children, with a mark for each new best plan.
#pragma once

#include "state/player.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

void draw_timeline(const Ui& ui, Player& player, const Chrome& chrome, Area area);

}  // namespace hazroute::web
