// Settles which column gets each role. The user's choice comes first, then a header that names the role
// exactly, then a loose header that the cells bear out, and last the cells alone.
#pragma once

#include <span>

#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/columns.hpp"

namespace hazroute::sheet {

// Sets the roles and the rivals of `columns`, from their claims and the rows below the header.
void award_roles(std::span<const Row> rows, const ColumnChoices& choices, Columns& columns);

// Most cells are classes, and not just the 1, 2, 3 of any list: classes 1, 2, 4, 5 and 6 are seldom written
// without their division.
bool holds_typical_classes(const Sample& cells);

}  // namespace hazroute::sheet
