// The cells of a round's rows by their roles: as text, as numbers with units, and as places for messages.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "io/sheet/cell_numbers.hpp"
#include "io/sheet/round_table.hpp"

namespace hazroute::sheet {

using Rows = std::vector<const Row*>;

class RowCells {
 public:
  // It learns the decimal mark from `rows`, and keeps references to the table and the columns.
  RowCells(const RoundTable& table, const Columns& columns, const Rows& rows,
           std::optional<DecimalMark> mark);

  [[nodiscard]] const RoundTable& table() const { return table_; }
  [[nodiscard]] const Columns& columns() const { return columns_; }
  [[nodiscard]] bool has(Role role) const { return index_of(role) >= 0; }

  // Empty if no column has the role.
  [[nodiscard]] const Cell& cell(const Row& row, Role role) const { return row.at(index_of(role)); }
  // Without a column of customers, each row is one, named by its number.
  [[nodiscard]] std::string name(const Row& row) const;

  [[nodiscard]] std::string place(const Row& row) const { return table_.place_of(row); }
  [[nodiscard]] std::string place(const Row& row, std::int32_t column) const;
  [[nodiscard]] std::string place(const Row& row, Role role) const;

  // The unit is the cell's, else that of a column of units, else the header's. `part` is the cell, or a part
  // of it. These throw InputError and Question.
  [[nodiscard]] Measured measured(const Row& row, Role role, const Cell& part) const;
  [[nodiscard]] Measured measured(const Row& row, Role role) const {
    return measured(row, role, cell(row, role));
  }
  // A number that belongs to this row alone, and is 0 or more.
  [[nodiscard]] Measured amount(const Row& row, Role role) const;

  [[noreturn]] void refuse(const Row& row, Role role, const std::string& is, const std::string& remedy) const;

 private:
  [[nodiscard]] std::int32_t index_of(Role role) const { return column_of_[static_cast<std::size_t>(role)]; }

  const RoundTable& table_;
  const Columns& columns_;
  CellNumbers numbers_;
  std::array<std::int32_t, role_count> column_of_{};
  std::array<std::int32_t, role_count> unit_column_of_{};
};

}  // namespace hazroute::sheet
