// Finds the columns by which the rows of one table refer to those of another.
#pragma once

#include <optional>
#include <string>

#include "io/sheet/columns.hpp"

namespace hazroute::sheet {

struct KeyColumns {
  std::int32_t in_orders = 0;
  std::int32_t in_other = 0;
};

// Equal for "C7" and "c7", and for "007" and the 7 that a spreadsheet makes of it.
std::string key_of(const Cell& cell);

// The pair whose cells match and whose headers agree best; none if no pair or several are best. Matching
// numbers alone prove nothing, since both tables may just count their rows.
std::optional<KeyColumns> find_key(const Table& orders, const Columns& order_columns, const Table& other,
                                   const Columns& other_columns);

}  // namespace hazroute::sheet
