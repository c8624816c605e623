#include "io/sheet/data_rows.hpp"

#include <algorithm>
#include <cmath>

#include "io/sheet/depot_rows.hpp"
#include "io/sheet/measures.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

const std::string& first_text(const Row& row) {
  return std::find_if(row.cells.begin(), row.cells.end(), [](const Cell& cell) { return !cell.text.empty(); })
      ->text;
}

bool repeats(const Row& row, const Row& header) {
  if (row.filled() != header.filled()) return false;
  for (std::int32_t column = 0; column < count_of(row.cells); ++column) {
    if (row.at(column).text != header.at(column).text) return false;
  }
  return true;
}

bool sums_the_rows_above(const Row& row, const std::vector<const Row*>& above, std::int32_t column) {
  if (row.at(column).text.starts_with('=')) return true;
  for (const DecimalMark mark : {DecimalMark::point, DecimalMark::comma}) {
    double sum = 0;
    for (const Row* other : above) sum += parse_number(other->at(column).text, mark).value_or(0);
    const std::optional<double> stated = parse_number(row.at(column).text, mark);
    if (stated && sum > 0 && std::abs(*stated - sum) <= sum * 1e-4) return true;
  }
  return false;
}

// A customer may be called Total too, but it has a position or a size, and its weight is no sum.
bool is_total(const Row& row, const Columns& columns, const std::vector<const Row*>& above, bool last) {
  const auto empty = [&](Role role) { return row.at(columns.of(role)).text.empty(); };
  const bool placed = !empty(Role::x) || !empty(Role::lat) || !empty(Role::position);
  const bool sized = !empty(Role::width) || !empty(Role::size) || !empty(Role::load_unit);
  if (((placed || sized) && !last) || first_text(row).size() > 20 ||
      !is_among(plain_words(first_text(row)),
                "total|totals|subtotal|grand total|sum|summe|gesamt|totaal|totale")) {
    return false;
  }
  if (!placed && !sized) return true;
  return above.size() > 1 && sums_the_rows_above(row, above, columns.of(Role::weight));
}

bool is_remark(const Row& row, const Columns& columns, bool below_the_data) {
  if (row.filled() > 1 && !below_the_data) return false;
  if (row.filled() == 1) {
    if (is_depot(first_text(row))) return false;
    if (below_the_data || first_text(row).starts_with('#')) return true;
  }
  for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
    if (columns.list[column].role != Role::note && !row.at(column).text.empty()) return false;
  }
  return true;
}

// In a text file, a separator too many moves every later cell, and a cut takes the last ones.
void check_lengths(const Table& table, const Row& header, const std::vector<const Row*>& rows) {
  if (table.separator == 0 || rows.empty()) return;
  const std::size_t width = header.cells.size();
  for (const Row* row : rows) {
    const bool as_long_as_others =
        row->cells.size() == rows.front()->cells.size() && row->cells.size() == rows.back()->cells.size();
    const bool spills =
        std::any_of(row->cells.begin() + static_cast<std::ptrdiff_t>(std::min(width, row->cells.size())),
                    row->cells.end(), [](const Cell& cell) { return !cell.text.empty(); });
    if (!spills && (row->cells.size() <= width || as_long_as_others || table.separator != ',')) continue;
    throw InputError(
        row->place(),
        "it has " + std::to_string(row->cells.size()) + " cells, but the header has " + std::to_string(width),
        "Put quotation marks around a cell that holds the separator, or give the column a header.");
  }
  const Row& last = *rows.back();
  const bool others_whole = rows.size() > 2 && std::all_of(rows.begin(), rows.end() - 1, [&](const Row* row) {
                              return row->cells.size() >= width;
                            });
  if (table.ends_mid_line && table.separator != '\t' && &last == &table.rows.back() && others_whole &&
      last.cells.size() < width) {
    throw InputError(last.place(), "the file ends in the middle of this row",
                     "It may be cut off. If the row is whole, add a line break after it.");
  }
}

}  // namespace

std::vector<const Row*> data_rows(const Table& table, const Columns& columns, Remarks& remarks) {
  const std::optional<std::size_t> header = columns.header_row;
  // Remarks below the data stand after an empty row, one cell to a row.
  std::size_t end = table.rows.size();
  for (std::size_t index = end; index > columns.first_row + 1 && table.rows[index - 1].filled() == 1;
       --index) {
    if (table.rows[index - 1].number > table.rows[index - 2].number + 1) end = index - 1;
  }
  std::vector<const Row*> rows;
  std::vector<std::string> skipped;
  for (std::size_t index = columns.first_row; index < table.rows.size(); ++index) {
    const Row& row = table.rows[index];
    if (header && repeats(row, table.rows[*header])) continue;
    if (is_total(row, columns, rows, index + 1 == end) || is_remark(row, columns, index >= end)) {
      skipped.push_back(row.place() + " (" + in_quotes(first_text(row)) + ")");
    } else {
      rows.push_back(&row);
    }
  }
  if (header) remarks.attempt([&] { check_lengths(table, table.rows[*header], rows); });
  if (const std::size_t count = skipped.size(); count > 0) {
    skipped.resize(std::min<std::size_t>(count, 10));
    remarks.note("Left out as a total or a remark: " + joined(skipped, ", ") +
                 (count > 10 ? " and " + std::to_string(count - 10) + " more." : "."));
  }
  if (table.hidden_rows > 0)
    remarks.note("Hidden rows are read too: " + std::to_string(table.hidden_rows) + ".");
  return rows;
}

}  // namespace hazroute::sheet
