#include "io/sheet/csv.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

class CsvReader {
 public:
  CsvReader(std::string_view text, char separator) : rest_(text), separator_(separator) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }

  void skip_line() {
    rest_.remove_prefix(std::min(rest_.find_first_of("\r\n"), rest_.size()));
    take_line_end();
  }

  Row read_row() {
    Row row{++number_, {}};
    row.cells.reserve(last_width_);
    do {
      check_table_size(++cells_, 0);
      row.cells.push_back({std::string(trimmed(read_cell()))});
    } while (take(std::string_view(&separator_, 1)));
    take_line_end();
    last_width_ = row.cells.size();
    return row;
  }

 private:
  bool take(std::string_view start) {
    if (!rest_.starts_with(start)) return false;
    rest_.remove_prefix(start.size());
    return true;
  }

  void take_line_end() {
    if (!take("\r\r\n") && !take("\r\n") && !take("\n")) take("\r");
  }

  std::string_view take_plain() {
    std::size_t end = 0;
    while (end < rest_.size() && rest_[end] != separator_ && rest_[end] != '\r' && rest_[end] != '\n') ++end;
    const std::string_view plain = rest_.substr(0, end);
    rest_.remove_prefix(end);
    return plain;
  }

  std::string read_cell() {
    while (separator_ != ' ' && take(" ")) {
    }
    const std::string_view start = rest_;
    // Excel keeps the zeros of ="007".
    if (!take("\"") && !take("=\"")) return std::string(take_plain());
    std::string text;
    while (true) {
      const std::size_t quote = rest_.find('"');
      if (quote == std::string_view::npos) {
        throw InputError(place(), "a quotation mark opens a cell but never closes it",
                         "Add the closing one. The file may be cut off.");
      }
      text += rest_.substr(0, quote);
      rest_.remove_prefix(quote + 1);
      if (!take("\"")) break;
      text += '"';
    }
    if (trimmed(take_plain()).empty()) return with_plain_line_ends(text);
    // Rows that vanish into a cell would be lost without a word.
    if (text.find_first_of("\r\n") != std::string::npos) {
      throw InputError(place(), "a quotation mark opens a cell that runs into the next rows",
                       "Add the closing one.");
    }
    return std::string(start.substr(0, start.size() - rest_.size()));
  }

  static std::string with_plain_line_ends(std::string_view text) {
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (!text.substr(i).starts_with("\r\n")) plain += text[i] == '\r' ? '\n' : text[i];
    }
    return plain;
  }

  [[nodiscard]] std::string place() const { return "row " + std::to_string(number_); }

  std::string_view rest_;
  char separator_;
  std::int32_t number_ = 0;
  std::int64_t cells_ = 0;
  std::size_t last_width_ = 0;
};

void read_rows(std::string_view text, std::size_t most, Table& table) {
  CsvReader reader(text, table.separator);
  if (declared_separator(text) != 0) reader.skip_line();
  while (!reader.at_end() && table.rows.size() < most) {
    Row row = reader.read_row();
    if (row.filled() > 0) table.rows.push_back(std::move(row));
  }
}

}  // namespace

char declared_separator(std::string_view text) {
  if (text.starts_with('"')) text.remove_prefix(1);
  const bool declared = text.size() > 4 && lower_case(text.substr(0, 4)) == "sep=";
  return declared && has_text(",;\t|: ", text.substr(4, 1)) ? text[4] : '\0';
}

Table read_csv(std::string_view text, char separator) {
  Table table{.separator = separator, .ends_mid_line = !text.ends_with('\n') && !text.ends_with('\r')};
  read_rows(text, most_rows + 1, table);
  check_table_size(0, table.rows.size());
  return table;
}

Table peek_csv(std::string_view text, char separator) {
  Table table{.separator = separator};
  try {
    read_rows(text.substr(0, 200'000), 60, table);
  } catch (const InputError&) {
    // Under the wrong separator, or where the sample ends, quotes need not match.
    return table;
  }
  return table;
}

}  // namespace hazroute::sheet
