// Looks for hazards in the columns that are not read for them, so that none is passed over in silence.
#pragma once

#include "io/sheet/hazard_cells.hpp"

namespace hazroute::sheet {

// One query for each column that shows more than the rows' classes do. Weak signs, such as plain 3s and 8s
// under an unknown header, are only noted unless `under_rules`. Rules also need a column of classes or UN
// numbers.
void ask_about_unread_hazards(const RowCells& cells, const HazardCells& hazards, const Rows& rows,
                              bool under_rules, Remarks& remarks);

}  // namespace hazroute::sheet
