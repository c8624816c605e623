#include "io/sheet/distance_table.hpp"

#include <algorithm>
#include <set>

#include "io/sheet/columns.hpp"
#include "io/sheet/csv.hpp"
#include "io/sheet/depot_rows.hpp"
#include "io/sheet/matrix_cells.hpp"
#include "io/sheet/measures.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

using MatrixRows = std::span<const Row>;
using MatrixLabels = std::vector<std::string>;

constexpr std::size_t matrix_rows_searched = 20;

bool is_bare_number(const Cell& cell) {
  return parse_number(cell.text, DecimalMark::point) || parse_number(cell.text, DecimalMark::comma);
}

// Without the empty cells at its end.
std::int32_t used_width(const Row& row) {
  std::int32_t width = count_of(row.cells);
  while (width > 0 && row.at(width - 1).text.empty()) --width;
  return width;
}

// Programs print a matrix with spaces between the numbers, which makes each line one cell.
std::optional<Table> split_at_spaces(const Table& table) {
  if (std::any_of(table.rows.begin(), table.rows.end(), [](const Row& row) { return used_width(row) > 1; })) {
    return std::nullopt;
  }
  Table split{.name = table.name, .separator = table.separator};
  std::int64_t cells = 0;
  for (const Row& row : table.rows) {
    for (Row& part : read_csv(row.at(0).text, ' ').rows) {
      std::erase_if(part.cells, [](const Cell& cell) { return cell.text.empty(); });
      check_table_size(cells += count_of(part.cells), 0);
      split.rows.push_back({row.number, std::move(part.cells)});
    }
  }
  return split.rows.empty() ? std::nullopt : std::optional(std::move(split));
}

std::int32_t column_starting(const Row& row, std::string_view words) {
  for (std::int32_t column = 0; column < std::min(count_of(row.cells), 20); ++column) {
    const std::string plain = plain_words(start_of(row.cells[column].text, 40));
    if (is_among(plain.substr(0, plain.find(' ')), words)) return column;
  }
  return -1;
}

struct LegList {
  std::size_t header;
  std::int32_t from;
  std::int32_t to;
  std::int32_t distance;
};

std::optional<LegList> leg_list(const Table& table) {
  for (std::size_t index = 0; index < std::min(table.rows.size(), matrix_rows_searched); ++index) {
    const Row& row = table.rows[index];
    LegList list{index, column_starting(row, "from|origin|source|start|von"),
                 column_starting(row, "to|destination|target|end|nach"),
                 column_starting(row, "distance|dist|km|miles|metres|meters|entfernung")};
    if (list.distance < 0) list.distance = column_starting(row, "cost");
    if (list.from >= 0 && list.to >= 0 && list.distance >= 0) return list;
  }
  return std::nullopt;
}

MatrixLabels labels_down(MatrixRows rows, std::int32_t column) {
  MatrixLabels labels;
  for (const Row& row : rows) labels.push_back(row.at(column).text);
  return labels;
}

MatrixLabels labels_across(const Row& row, std::int32_t first) {
  MatrixLabels labels;
  for (std::int32_t column = first; column < count_of(row.cells); ++column) {
    if (!row.at(column).text.empty()) labels.push_back(row.at(column).text);
  }
  return labels;
}

void read_leg_list(const Table& table, const LegList& list, MatrixPlaces& places, MatrixCells& cells) {
  const MatrixRows legs = MatrixRows(table.rows).subspan(list.header + 1);
  MatrixLabels labels;
  std::set<std::string> seen{""};
  for (const Row& row : legs) {
    for (const std::int32_t column : {list.from, list.to}) {
      if (seen.insert(name_key(row.at(column).text)).second) labels.push_back(row.at(column).text);
    }
  }
  places.adopt(labels);
  cells.read_heading(table.rows[list.header], list.distance);
  for (const Row& row : legs) {
    cells.read_leg(places.find(row.at(list.from).text), places.find(row.at(list.to).text), row,
                   list.distance);
  }
}

// The column, among those that belong to no place, in which most rows name one; else −1.
std::int32_t column_of_names(MatrixRows rows, const std::vector<std::int32_t>& targets,
                             const MatrixPlaces& places) {
  std::int32_t best = -1;
  std::int64_t most = 0;
  for (std::int32_t column = 0, tried = 0; column <= count_of(targets) && tried < 10; ++column) {
    if (column < count_of(targets) && targets[column] >= 0) continue;
    ++tried;
    const auto named = std::count_if(rows.begin(), rows.end(),
                                     [&](const Row& row) { return places.find(row.at(column).text) >= 0; });
    if (named <= most) continue;
    best = column;
    most = named;
  }
  return best;
}

// Whether the first cell of the header stands above the labels of the rows, and not above a place's column.
bool has_corner(const Row& header, MatrixRows rows) { return count_of(rows) == used_width(header) - 1; }

void read_below_header(const Row& header, MatrixRows rows, const MatrixPlaces& places, MatrixCells& cells) {
  std::vector<std::int32_t> targets;
  for (std::int32_t column = 0; column < used_width(header); ++column) {
    targets.push_back(places.find(header.at(column).text));
  }
  if (has_corner(header, rows) && header.at(1).text == rows[0].at(0).text)
    targets[0] = MatrixPlaces::stranger;
  if (targets[0] < 0) cells.read_heading(header, 0);
  // R writes no cell above the names of the rows.
  const auto is_wider = [&](const Row& row) { return used_width(row) > count_of(targets); };
  if (targets[0] >= 0 && std::any_of(rows.begin(), rows.end(), is_wider) &&
      std::any_of(rows.begin(), rows.end(),
                  [&](const Row& row) { return places.find(row.at(0).text) > 0; })) {
    targets.insert(targets.begin(), MatrixPlaces::stranger);
  }
  const std::int32_t label = column_of_names(rows, targets, places);
  if (label < 0 && (targets[0] < 0 || rows.size() != targets.size())) {
    throw InputError(header.place(), "the places are named above the columns, but not beside the rows",
                     "Start each row with the name of its place.");
  }
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const std::int32_t from = label < 0 ? targets[index] : places.find(rows[index].at(label).text);
    for (std::int32_t column = 0; column < count_of(targets); ++column) {
      cells.read_leg(from, targets[column], rows[index], column);
    }
  }
}

// Rows and columns in one order, the numbers starting at the column `first`.
void read_square(MatrixRows rows, const std::vector<std::int32_t>& order, std::int32_t first,
                 MatrixCells& cells) {
  const std::int32_t size = count_of(order);
  // With spaces between the numbers, the rows of an upper triangle lose their indent.
  const bool lost_indent = std::all_of(rows.begin(), rows.end(), [&](const Row& row) {
    return count_of(row.cells) == first + size - (&row - rows.data());
  });
  for (std::int32_t from = 0; from < size; ++from) {
    const std::int32_t skipped = lost_indent ? from : 0;
    for (std::int32_t to = skipped; to < size; ++to) {
      cells.read_leg(order[from], order[to], rows[from], first + to - skipped);
    }
  }
}

// A square of numbers, and not a smaller one within its labels. Its first cell is on the diagonal, and so is
// written like the next one there.
bool is_bare_matrix(MatrixRows rows, const MatrixPlaces& places) {
  if (places.in_order(rows.size()).empty()) return false;
  const Cell& first = rows[0].at(0);
  const Cell& next = rows[1].at(1);
  const bool is_full = used_width(rows[0]) == count_of(rows);
  return (first.text == next.text || (is_bare_number(first) && (is_full || next.text.empty()))) &&
         std::all_of(rows.begin(), rows.end(),
                     [&](const Row& row) { return used_width(row) <= count_of(rows); });
}

// Whether the rows are a matrix from their first on, which it then reads.
bool read_matrix_at(MatrixRows rows, MatrixPlaces& places, MatrixCells& cells) {
  if (is_bare_matrix(rows, places)) {
    read_square(rows, places.in_order(rows.size()), 0, cells);
    return true;
  }
  const MatrixRows below = rows.subspan(1);
  const MatrixLabels beside = labels_down(rows, 0);
  // In a table of numbers alone, only the shape tells a header from a first row with a label.
  const bool labelled_rows = used_width(rows[0]) <= count_of(rows) + 1 && !rows[0].at(0).text.empty() &&
                             std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
                               return used_width(row) == count_of(rows) + 1;
                             });
  if (labelled_rows && (is_bare_number(rows[0].at(2)) || rows[0].filled() <= 2) && places.adopt(beside)) {
    std::vector<std::int32_t> order;
    for (const std::string& label : beside) order.push_back(places.find(label));
    read_square(rows, order, 1, cells);
    return true;
  }
  if (!places.adopt(labels_across(rows[0], has_corner(rows[0], below) ? 1 : 0)) &&
      !places.adopt(labels_across(rows[0], 0))) {
    return false;
  }
  read_below_header(rows[0], below, places, cells);
  return true;
}

InputError no_matrix(const Table& table, const MatrixPlaces& places) {
  std::vector<std::string> unnamed = places.unnamed_by({});
  const std::size_t sites = unnamed.size();
  for (const Row& row : MatrixRows(table.rows).first(std::min(table.rows.size(), matrix_rows_searched))) {
    std::vector<std::string> left = places.unnamed_by(labels_across(row, 0));
    if (left.size() < unnamed.size()) unnamed = std::move(left);
  }
  if (unnamed.empty()) {
    return {"", "the distances do not say which place is the depot",
            "Call it " + in_quotes(places.name(0)) + " above and beside the matrix."};
  }
  if (2 * unnamed.size() <= sites) {
    return {"", "there is no distance to " + some_in_quotes(unnamed),
            "Add a row and a column for each, with the name spelt as in the round."};
  }
  const std::string size = std::to_string(sites + 1);
  return {"", "these are no distances between the depot and the " + std::to_string(sites) + " customers",
          "Put their names, with \"depot\", above and beside the matrix, or give " + size + " rows of " +
              size + " numbers with the depot first."};
}

void read_matrix_table(const Table& table, MatrixPlaces& places, MatrixCells& cells) {
  for (std::size_t index = 0; index + 1 < table.rows.size() && index < matrix_rows_searched; ++index) {
    if (read_matrix_at(MatrixRows(table.rows).subspan(index), places, cells)) return;
    // Only words stand above a matrix. Skipping numbers would read a corner of a larger one.
    const std::vector<Cell>& title = table.rows[index].cells;
    if (std::count_if(title.begin(), title.end(), is_bare_number) > 1) break;
    for (std::int32_t column = 0; column < std::min(count_of(title), 3); ++column) {
      cells.read_heading(table.rows[index], column);
    }
    if (table.rows[index].filled() + 1 >= count_of(table.rows) - static_cast<std::int32_t>(index) &&
        table.rows[index].filled() > 1) {
      break;  // A header, whose names are not those of the round.
    }
  }
  throw no_matrix(table, places);
}

// Whether the rows end in a square with zeros on its diagonal.
bool ends_in_zero_diagonal(const Table& table) {
  const std::int32_t width = used_width(table.rows.back());
  const std::int32_t size = std::min(width - 1, count_of(table.rows));
  if (size < 2 || count_of(table.rows) > width + 3) return false;
  for (std::int32_t back = 1; back <= size; ++back) {
    if (parse_number(table.rows[table.rows.size() - back].at(width - back).text, DecimalMark::point) != 0.0) {
      return false;
    }
  }
  return true;
}

bool has_shape_of_distances(const Table& table) {
  if (leg_list(table) || ends_in_zero_diagonal(table)) return true;
  for (std::size_t index = 0; index < std::min(table.rows.size(), matrix_rows_searched); ++index) {
    const std::vector<Cell>& cells = table.rows[index].cells;
    const auto depot = [](const Cell& cell) { return is_depot(cell.text); };
    // A round has the depot in one row, beside numbers; a matrix has it in a row of names, and once more.
    if (std::none_of(cells.begin(), cells.end(), depot)) continue;
    const std::int32_t rows_below = count_of(table.rows) - static_cast<std::int32_t>(index) - 1;
    const std::int32_t names = table.rows[index].filled();
    return (rows_below == names || rows_below == names - 1) &&
           (index == 0 || table.rows[index - 1].filled() < 3);
  }
  return count_of(table.rows) == table.rows.back().filled() &&
         std::all_of(table.rows[0].cells.begin(), table.rows[0].cells.end(),
                     [](const Cell& cell) { return cell.text.empty() || is_bare_number(cell); });
}

}  // namespace

DistanceTable read_distance_table(const Table& table, const Instance& instance,
                                  std::optional<DecimalMark> mark,
                                  const std::map<std::string, CustomerIndex>& other_names) {
  const std::optional<Table> split = split_at_spaces(table);
  const Table& source = split ? *split : table;
  MatrixPlaces places(instance, other_names);
  MatrixCells cells(source, places, mark);
  if (const std::optional<LegList> list = leg_list(source)) {
    read_leg_list(source, *list, places, cells);
  } else {
    read_matrix_table(source, places, cells);
  }
  return cells.finish();
}

bool looks_like_distances(const Table& table) {
  if (find_header(table).roles >= 3) return false;
  const std::optional<Table> split = split_at_spaces(table);
  return has_shape_of_distances(split ? *split : table);
}

const Table& sheet_with_distances(const std::vector<Table>& tables) {
  const auto found = std::find_if(tables.begin(), tables.end(), looks_like_distances);
  return found == tables.end() ? tables.front() : *found;
}

}  // namespace hazroute::sheet
