// Tells a table's data from what people put around it: totals, remarks, and the header again.
#pragma once

#include <string>
#include <vector>

#include "io/sheet/columns.hpp"

namespace hazroute::sheet {

// Each row that is left out is named in `notes`. Throws InputError for a row that is cut off or has shifted.
std::vector<const Row*> data_rows(const Table& table, const Columns& columns,
                                  std::vector<std::string>& notes);

}  // namespace hazroute::sheet
