// Workbooks in the Office Open XML format, as Excel, LibreOffice, Numbers and Google Sheets save them.
#pragma once

#include <string_view>
#include <vector>

#include "io/sheet/table.hpp"

namespace hazroute::sheet {

// A zip archive, or the older binary container of Office. It may still be refused.
bool is_workbook(std::string_view bytes);

// The visible sheets, with the values that their formulas had when saved. Throws InputError.
std::vector<Table> read_xlsx(std::string_view bytes);

}  // namespace hazroute::sheet
