// Under the floor: what the loading does, in words; its buttons; and a thumbnail of every vehicle.
#pragma once

#include "state/stage.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// These are for a stage with a route.

// Null for a load that breaks a rule, which has no story.
LoadingPlayback* loading_of(Stage& stage);

void draw_loading_words(const Ui& ui, Area area, Stage& stage);
// Takes its room off the left of `row`.
void draw_loading_buttons(const Ui& ui, Area& row, LoadingPlayback& loading);
void draw_thumbnails(const Ui& ui, Area row, Stage& stage);

}  // namespace hazroute::web
