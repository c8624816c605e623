// What a table is about, among several of one workbook or one drop.
#pragma once

#include "io/sheet/columns.hpp"

namespace hazroute::sheet {

enum class TableKind : std::uint8_t { orders, places, depots, products, fleet, other };

TableKind kind_of_table(const Table& table);

}  // namespace hazroute::sheet
