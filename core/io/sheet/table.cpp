#include "io/sheet/table.hpp"

#include <algorithm>
#include <utility>

#include "io/encoding.hpp"
#include "io/sheet/columns.hpp"
#include "io/sheet/csv.hpp"
#include "io/sheet/xlsx.hpp"
#include "model/error.hpp"
#include "model/units.hpp"

namespace hazroute::sheet {
namespace {

// The separator under which a header shows; without one, that which splits the most rows. A comma comes last,
// since it may be a decimal mark.
char separator_of(std::string_view text) {
  char best = ',';
  std::pair<std::int32_t, std::int32_t> best_score{0, 0};
  for (const char separator : {'\t', ';', '|', ','}) {
    const Table start = peek_csv(text, separator);
    const std::int32_t roles = find_header(start).roles;
    const auto split = std::count_if(start.rows.begin(), start.rows.end(),
                                     [](const Row& row) { return row.cells.size() > 1; });
    const std::pair score(roles > 1 ? roles : 0,
                          static_cast<std::int32_t>(split) * (separator == ',' ? 2 : 3));
    if (score <= best_score) continue;
    best = separator;
    best_score = score;
  }
  return best;
}

}  // namespace

const Cell& Row::at(std::int32_t column) const {
  static const Cell empty;
  return column >= 0 && column < count_of(cells) ? cells[column] : empty;
}

std::int32_t Row::filled() const {
  return static_cast<std::int32_t>(
      std::count_if(cells.begin(), cells.end(), [](const Cell& cell) { return !cell.text.empty(); }));
}

void check_table_size(std::int64_t cells, std::size_t rows) {
  if (cells <= most_cells && rows <= static_cast<std::size_t>(most_rows)) return;
  throw InputError(
      "", "the spreadsheet is too large",
      "Keep it within " + std::to_string(most_rows) + " rows and " + std::to_string(most_cells) + " cells.");
}

std::string column_letters(std::int32_t column) {
  const std::string last(1, static_cast<char>('A' + column % 26));
  return column < 26 ? last : column_letters(column / 26 - 1) + last;
}

std::vector<Table> read_tables(std::string_view bytes) {
  check_file_size(bytes.size());
  std::vector<Table> tables;
  if (is_workbook(bytes)) {
    tables = read_xlsx(bytes);
  } else {
    const std::string text = decode_text(bytes);
    const char declared = declared_separator(text);
    tables.push_back(read_csv(text, declared != 0 ? declared : separator_of(text)));
  }
  std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
  if (tables.empty())
    throw InputError("", "the spreadsheet is empty", "Give a header, and one row per item.");
  return tables;
}

}  // namespace hazroute::sheet
