// One customer's items, with a row for each run of like ones.
#pragma once

#include <initializer_list>
#include <string>
#include <utility>

#include "features/editor/view/editing.hpp"

namespace hazroute::web {

void draw_item_table(const Ui& ui, const Editing& editing, CustomerIndex customer);

// Titles and widths, for columns that stand half a step apart.
void draw_column_titles(const Ui& ui, std::initializer_list<std::pair<std::string, float>> columns);

}  // namespace hazroute::web
