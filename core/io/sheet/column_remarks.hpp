// What the user must be asked or told about a round's columns.
#pragma once

#include <string>
#include <vector>

#include "io/sheet/entries.hpp"

namespace hazroute::sheet {

// Roles that are missing, or that several columns claim.
void ask_about_columns(const Columns& columns, const ColumnChoices& choices, Remarks& remarks);

// Whether the header gives an amount for a whole row, as "total weight" and "demand" do.
bool says_per_row(const Column& column);
// A net quantity is read like the weight, unless its own header says how.
bool net_is_per_row(const Columns& columns, bool weight_per_row);
// That of x and y, if the header names one that distances may be in.
std::string planar_unit(const Columns& columns);

// How weights and quantities were read, and which columns were not.
void note_readings(const RowCells& cells, const std::vector<Entry>& orders, bool weight_per_row,
                   bool per_row_chosen, Remarks& remarks);

}  // namespace hazroute::sheet
