#include "io/sheet/row_cells.hpp"

#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/measures.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {

RowCells::RowCells(const RoundTable& table, const Columns& columns, const Rows& rows,
                   std::optional<DecimalMark> mark)
    : table_(table), columns_(columns), numbers_(table.table().separator, mark) {
  for (std::int32_t role = 0; role < role_count; ++role) {
    column_of_[role] = columns.of(static_cast<Role>(role));
    unit_column_of_[role] = column_of_[role] < 0 ? -1 : columns.unit_column_of(column_of_[role]);
  }
  for (const Row* row : rows) {
    for (const Role role :
         {Role::x, Role::y, Role::weight, Role::width, Role::length, Role::quantity, Role::net_quantity})
      numbers_.learn_from(cell(*row, role));
    // Degrees are often pasted from a map, with a point whatever the spreadsheet uses.
    for (const Role role : {Role::lat, Role::lon}) {
      if (table.table().separator == ',' || has_text(cell(*row, role).text, ","))
        numbers_.learn_from(cell(*row, role));
    }
  }
}

std::string RowCells::name(const Row& row) const {
  return has(Role::customer) ? cell(row, Role::customer).text : row.place();
}

std::string RowCells::place(const Row& row, std::int32_t column) const {
  return table_.place_of(row, column) + ", " + in_quotes(columns_.list[column].header);
}

std::string RowCells::place(const Row& row, Role role) const {
  return has(role) ? place(row, index_of(role)) : place(row) + ", " + in_quotes(role_name(role));
}

Measured RowCells::measured(const Row& row, Role role, const Cell& part) const {
  const std::optional<double> plain = numbers_.read_plain(part);
  Measured number = plain ? Measured{*plain} : numbers_.read(part, place(row, role));
  const std::int32_t units = unit_column_of_[static_cast<std::size_t>(role)];
  if (number.unit.empty() && !is_blank(row.at(units))) {
    number.unit = unit_named(row.at(units).text);
    if (number.unit.empty() && role != Role::quantity) {
      throw InputError(place(row, units), in_quotes(row.at(units).text) + " is no unit that is known",
                       "Write it like kg, t, l or cm.");
    }
  }
  if (number.unit.empty() && has(role)) number.unit = columns_.list[index_of(role)].unit;
  return number;
}

Measured RowCells::amount(const Row& row, Role role) const {
  if (cell(row, role).merged)
    refuse(row, role, "is merged with the row above", "Give each row its own number.");
  Measured number = measured(row, role);
  if (number.value < 0) refuse(row, role, "is negative", "Give 0 or more.");
  return number;
}

void RowCells::refuse(const Row& row, Role role, const std::string& is, const std::string& remedy) const {
  throw InputError(place(row, role), in_quotes(cell(row, role).text) + " " + is, remedy);
}

}  // namespace hazroute::sheet
