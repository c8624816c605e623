// The editor's page for the round's name, its vehicles and its options.
#pragma once

#include "features/editor/view/editing.hpp"

namespace hazroute::web {

// It shows one type of vehicle at a time, and may choose another.
void draw_vehicle_form(const Ui& ui, const Editing& editing, TypeIndex& type);

}  // namespace hazroute::web
