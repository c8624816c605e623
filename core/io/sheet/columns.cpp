#include "io/sheet/columns.hpp"

#include <algorithm>

#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/measures.hpp"
#include "io/sheet/role_contest.hpp"
#include "model/error.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

std::int32_t width_of(const Table& table, std::size_t first_row) {
  std::int32_t width = 0;
  for (std::size_t index = first_row; index < table.rows.size(); ++index) {
    std::int32_t end = count_of(table.rows[index].cells);
    while (end > width && table.rows[index].cells[end - 1].text.empty()) --end;
    width = std::max(width, end);
  }
  if (width <= most_columns) return width;
  throw InputError("", "there are " + std::to_string(width) + " columns",
                   "Use at most " + std::to_string(most_columns) + ".");
}

std::string unit_alone_in(const Cell& cell) {
  const std::string& text = cell.text;
  const bool bracketed = text.size() > 2 && has_text("([", text.substr(0, 1));
  return unit_named(bracketed ? text.substr(1, text.size() - 2) : text);
}

// A second row of the header, with units only.
bool is_unit_row(const Row& row) {
  return std::all_of(row.cells.begin(), row.cells.end(), [](const Cell& cell) {
    return cell.text.empty() || cell.text == "-" || cell.merged || !unit_alone_in(cell).empty();
  });
}

bool is_side(Role role) { return role == Role::width || role == Role::length || role == Role::size; }

bool is_measure(Role role) {
  return is_side(role) || role == Role::weight || role == Role::net_quantity || role == Role::quantity;
}

// A column of units belongs to what its header names, else to the nearest measure before it, or after it.
Role measured_by(const Columns& columns, std::int32_t unit_column) {
  if (const Role named = columns.list[unit_column].claim.role; is_measure(named) && columns.has(named))
    return named;
  for (const std::int32_t step : {-1, 1}) {
    for (std::int32_t at = unit_column + step; at >= 0 && at < count_of(columns.list); at += step) {
      if (is_measure(columns.list[at].role)) return columns.list[at].role;
    }
  }
  return Role::note;
}

}  // namespace

void ColumnChoices::give(std::int32_t column, Role role) {
  if (!is_shared(role)) std::erase_if(roles, [&](const auto& choice) { return choice.second == role; });
  roles[column] = role;
}

std::int32_t Columns::of(Role role) const {
  const auto found =
      std::find_if(list.begin(), list.end(), [&](const Column& one) { return one.role == role; });
  return found == list.end() ? -1 : static_cast<std::int32_t>(found - list.begin());
}

std::vector<std::int32_t> Columns::all(Role role) const {
  std::vector<std::int32_t> found;
  for (std::int32_t column = 0; column < count_of(list); ++column) {
    if (list[column].role == role) found.push_back(column);
  }
  return found;
}

std::vector<std::string> Columns::headers() const {
  std::vector<std::string> all;
  all.reserve(list.size());
  for (const Column& column : list) all.push_back(column.header);
  return all;
}

bool Columns::has_positions() const {
  return offers(Role::x) || offers(Role::y) || offers(Role::lat) || offers(Role::lon) ||
         offers(Role::position);
}

bool Columns::has_sizes() const {
  return offers(Role::width) || offers(Role::length) || offers(Role::size) || offers(Role::load_unit);
}

std::int32_t Columns::unit_column_of(std::int32_t column) const {
  const Role role = list[column].role;
  for (const std::int32_t units : all(Role::unit)) {
    const Role measured = measured_by(*this, units);
    if (measured == role || (is_side(measured) && is_side(role))) return units;
  }
  return -1;
}

Columns find_columns(const Table& table, const ColumnChoices& choices) {
  return find_columns(table, choices, find_header(table).row);
}

Columns find_columns(const Table& table, const ColumnChoices& choices, std::optional<std::size_t> header) {
  Columns columns{.header_row = header, .first_row = header ? *header + 1 : 0};
  const bool unit_row =
      header && columns.first_row < table.rows.size() && is_unit_row(table.rows[columns.first_row]);
  const std::int32_t width = width_of(table, header.value_or(0));
  for (std::int32_t index = 0; index < width; ++index) {
    const std::string text = header ? table.rows[*header].at(index).text : "";
    Column column{.header = text.empty() ? "column " + column_letters(index) : text, .claim = claim_of(text)};
    column.unit = column.claim.terms.unit;
    if (unit_row && column.unit.empty()) column.unit = unit_alone_in(table.rows[*header + 1].at(index));
    columns.list.push_back(std::move(column));
  }
  if (unit_row) ++columns.first_row;
  award_roles(rows_below_header(table, columns), choices, columns);
  return columns;
}

std::int32_t column_named(const Columns& columns, std::string_view name) {
  for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
    if (name_key(columns.list[column].header) == name_key(name)) return column;
  }
  for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
    if (column_letters(column) == upper_case(name)) return column;
  }
  return -1;
}

}  // namespace hazroute::sheet
