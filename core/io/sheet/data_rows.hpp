// Tells a table's data from what people put around it: totals, remarks, and the header again.
#pragma once

#include <string>
#include <vector>

#include "io/sheet/columns.hpp"
#include "io/sheet/remarks.hpp"

namespace hazroute::sheet {

// Each row that is left out gets a note, and one that is cut off or has shifted a query.
std::vector<const Row*> data_rows(const Table& table, const Columns& columns, Remarks& remarks);

}  // namespace hazroute::sheet
