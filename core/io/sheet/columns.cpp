#include "io/sheet/columns.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "io/numbers.hpp"
#include "io/sheet/header_words.hpp"
#include "io/sheet/measures.hpp"
#include "io/strings.hpp"
#include "model/error.hpp"

namespace hazroute::sheet {
namespace {

constexpr std::size_t rows_searched = 50;
constexpr std::int32_t most_columns = 256;

std::int32_t roles_in(const Row& row) {
  std::set<Role> roles;
  for (std::int32_t column = 0; column < std::min(count_of(row.cells), most_columns); ++column) {
    if (!row.cells[column].text.empty()) roles.insert(header_meaning(row.cells[column].text).column.role);
  }
  roles.erase(Role::other);
  return count_of(roles);
}

bool has_numbers(const Row& row) {
  return std::any_of(row.cells.begin(), row.cells.end(), [](const Cell& cell) {
    return parse_number(cell.text, DecimalMark::point) || parse_number(cell.text, DecimalMark::comma);
  });
}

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

std::string unit_in_cell(const Cell& cell) {
  const std::string& text = cell.text;
  const bool bracketed = text.size() > 2 && has_text("([", text.substr(0, 1));
  return unit_named(bracketed ? text.substr(1, text.size() - 2) : text);
}

// A second row of the header, with units only.
bool is_unit_row(const Row& row) {
  return std::all_of(row.cells.begin(), row.cells.end(), [](const Cell& cell) {
    return cell.text.empty() || cell.text == "-" || cell.merged || !unit_in_cell(cell).empty();
  });
}

template <typename Test>
std::int32_t count_cells(const Table& table, const Columns& columns, std::int32_t column, const Test& test) {
  return static_cast<std::int32_t>(
      std::count_if(table.rows.begin() + static_cast<std::ptrdiff_t>(columns.first_row), table.rows.end(),
                    [&](const Row& row) { return test(row.at(column).text); }));
}

// Gives each role to one column at most.
void settle_claims(const Table& table, std::vector<std::int32_t> strengths, Columns& columns) {
  for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
    const bool used =
        count_cells(table, columns, column, [](const std::string& text) { return !text.empty(); }) > 0;
    if (!used) strengths[column] -= 10;
  }
  for (std::int32_t number = 0; number < role_count; ++number) {
    const auto role = static_cast<Role>(number);
    std::vector<std::int32_t> best;
    for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
      if (columns.list[column].role != role) continue;
      columns.list[column].role = Role::other;
      if (!best.empty() && strengths[column] > strengths[best[0]]) best.clear();
      if (best.empty() || strengths[column] == strengths[best[0]]) best.push_back(column);
    }
    if (best.size() == 1) columns.list[best[0]].role = role;
    if (best.size() > 1) columns.rivals[role] = best;
  }
}

// Whatever its header says: "type", "item" or "unit".
void find_load_units(const Table& table, Columns& columns) {
  std::int32_t best = -1;
  std::int32_t most = 0;
  for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
    if (columns.list[column].role != Role::other) continue;
    const std::int32_t count = count_cells(
        table, columns, column, [](const std::string& text) { return load_unit_named(text).has_value(); });
    if (count <= most) continue;
    best = column;
    most = count;
  }
  if (best >= 0) columns.list[best].role = Role::load_unit;
}

void apply_choices(const ColumnChoices& choices, Columns& columns) {
  for (const auto& choice : choices) {
    columns.rivals.erase(choice.first);
    if (columns.has(choice.first)) columns.list[columns.of(choice.first)].role = Role::other;
    const std::int32_t column = choice.second.value_or(-1);
    if (column >= 0 && column < count_of(columns.list)) columns.list[column].role = choice.first;
  }
}

}  // namespace

std::string_view role_name(Role role) {
  constexpr std::array<std::string_view, role_count + 1> names{
      "customer", "x",         "y",        "lat",   "lon",        "weight",    "width", "length",
      "size",     "load unit", "quantity", "class", "subsidiary", "rotatable", "other"};
  return names[static_cast<std::size_t>(role)];
}

Header find_header(const Table& table) {
  Header header;
  const std::size_t end = std::min(table.rows.size(), rows_searched);
  // No title names five roles, so the search may end there.
  for (std::size_t index = 0; index < end && header.roles < 5; ++index) {
    const std::int32_t roles = roles_in(table.rows[index]);
    if (roles > header.roles) header = {index, roles};
  }
  if (header.roles > 1) return header;
  // In a language that we do not know, it is the first full row, unless that is data already.
  for (std::size_t index = 0; index < end; ++index) {
    if (table.rows[index].filled() < 3) continue;
    return {has_numbers(table.rows[index]) ? std::nullopt : std::optional(index), header.roles};
  }
  return header;
}

std::int32_t Columns::of(Role role) const {
  const auto found =
      std::find_if(list.begin(), list.end(), [&](const Column& one) { return one.role == role; });
  return found == list.end() ? -1 : static_cast<std::int32_t>(found - list.begin());
}

Columns find_columns(const Table& table, const ColumnChoices& choices) {
  const std::optional<std::size_t> header = find_header(table).row;
  Columns columns{.first_row = header ? *header + 1 : 0};
  const bool unit_row =
      header && columns.first_row < table.rows.size() && is_unit_row(table.rows[columns.first_row]);
  std::vector<std::int32_t> strengths;
  const std::int32_t width = width_of(table, header.value_or(0));
  for (std::int32_t column = 0; column < width; ++column) {
    HeaderMeaning meaning = header_meaning(header ? table.rows[*header].at(column).text : "");
    if (meaning.column.header.empty()) meaning.column.header = "column " + column_letters(column);
    if (unit_row && meaning.column.unit.empty())
      meaning.column.unit = unit_in_cell(table.rows[*header + 1].at(column));
    columns.list.push_back(meaning.column);
    strengths.push_back(meaning.strength);
  }
  if (unit_row) ++columns.first_row;
  settle_claims(table, strengths, columns);
  if (!columns.has(Role::load_unit) && !columns.rivals.contains(Role::load_unit))
    find_load_units(table, columns);
  apply_choices(choices, columns);
  return columns;
}

}  // namespace hazroute::sheet
