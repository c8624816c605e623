// Finds the depot among a round's rows.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/sheet/row_cells.hpp"

namespace hazroute::sheet {

struct SortedRows {
  Rows depot{};   // There may be none.
  Rows orders{};  // Without other depots, and without places that no order names.
};

// `wanted` is the name or id of the depot's row. Empty: only a row called "depot" is. Absent: also a row that
// is marked as one, or that has no goods and either such a name or the first place.
SortedRows sort_out_depot(const RowCells& cells, const Rows& rows, const std::optional<std::string>& wanted,
                          Remarks& remarks);

// Names for the user to choose from: those without goods first, and not more than a menu can show.
std::vector<std::string> depot_candidates(const RowCells& cells, const Rows& rows);

// "depot" in any letter case.
bool is_depot(std::string_view name);

}  // namespace hazroute::sheet
