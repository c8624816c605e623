// The editor's fields for times, costs and balance.
#pragma once

#include "features/editor/view/editing.hpp"

namespace hazroute::web {

// Of one type of vehicle, and of the whole day.
void draw_day_form(const Ui& ui, const Editing& editing, TypeIndex type);
// A site's hours, its minutes, and the types that it takes.
void draw_site_day(const Ui& ui, const Editing& editing, CustomerIndex customer);

}  // namespace hazroute::web
