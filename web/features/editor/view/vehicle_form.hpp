// The editor's page for the round's name, its vehicle and its options.
#pragma once

#include "features/editor/view/editing.hpp"

namespace hazroute::web {

void draw_vehicle_form(const Ui& ui, const Editing& editing);

}  // namespace hazroute::web
