// The cells of a spreadsheet, whatever its file format.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace hazroute::sheet {

struct Cell {
  std::string text{};   // Trimmed.
  bool number = false;  // A workbook says so; then the text has a decimal point and no grouping.
  bool merged = false;  // It repeats the cell above, with which it is merged.
  // A formula that was saved without its value, or with a placeholder. The text is the formula: "=4*500".
  bool unsaved = false;
  std::string unit{};  // The words that a number's format shows beside it: "t" for 0.0" t".
};

struct Row {
  std::int32_t number = 0;  // From 1, as a spreadsheet shows it.
  std::vector<Cell> cells{};

  // Empty past the last cell.
  [[nodiscard]] const Cell& at(std::int32_t column) const;
  [[nodiscard]] std::int32_t filled() const;
  [[nodiscard]] std::string place() const { return "row " + std::to_string(number); }
};

struct Table {
  std::string name{};       // Of a workbook's sheet.
  std::vector<Row> rows{};  // Without the empty ones.
  char separator = 0;       // Of a text file; 0 in a workbook.
  bool ends_mid_line = false;
  std::int32_t hidden_rows = 0;
};

// Enough for the distances between 2,200 places.
inline constexpr std::int64_t most_cells = 5'000'000;
inline constexpr std::int32_t most_rows = 200'000;
// Throws InputError past either.
void check_table_size(std::int64_t cells, std::size_t rows);

// "A" for 0, "AA" for 26.
std::string column_letters(std::int32_t column);

// CSV or TSV in any common encoding, or the visible sheets of an .xlsx workbook. At least one, and none
// empty. Throws InputError.
std::vector<Table> read_tables(std::string_view bytes);

}  // namespace hazroute::sheet
