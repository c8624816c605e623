// How ruin and recreate brought one member down, over the temperature at which it did.
#pragma once

#include "drawing/words.hpp"
#include "state/timeline.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

void draw_descent(const Ui& ui, Area area, const Moment& moment, const drawing::Units& units);

}  // namespace hazroute::web
