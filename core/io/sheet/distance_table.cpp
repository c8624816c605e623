#include "io/sheet/distance_table.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "io/sheet/cell_numbers.hpp"
#include "io/sheet/entries.hpp"
#include "io/sheet/measures.hpp"
#include "io/strings.hpp"
#include "model/error.hpp"
#include "model/quote.hpp"

namespace hazroute::sheet {
namespace {

constexpr std::size_t rows_searched_for_labels = 20;
constexpr double unknown = -1;

// Places by name, numbered as in the matrix: the depot is 0.
class Places {
 public:
  explicit Places(const Instance& instance) {
    names_.emplace_back("depot");
    for (const Customer& customer : instance.customers) {
      exact_[customer.id] = count_of(names_);
      any_case_[lower_case(customer.id)] = count_of(names_);
      names_.push_back(customer.id);
    }
  }

  [[nodiscard]] std::int32_t count() const { return count_of(names_); }
  [[nodiscard]] const std::string& name(std::int32_t place) const { return names_[place]; }

  // −1 for a stranger.
  [[nodiscard]] std::int32_t find(const std::string& name) const {
    if (exact_.contains(name)) return exact_.at(name);
    if (is_depot(name)) return 0;
    const auto found = any_case_.find(lower_case(name));
    return found == any_case_.end() ? -1 : found->second;
  }

 private:
  std::vector<std::string> names_;
  std::map<std::string, std::int32_t> exact_;
  std::map<std::string, std::int32_t> any_case_;
};

class Matrix {
 public:
  Matrix(const Table& table, const Places& places, std::optional<DecimalMark> mark)
      : places_(places),
        numbers_(table.separator, mark),
        values_(static_cast<std::size_t>(places.count()) * static_cast<std::size_t>(places.count()),
                unknown) {
    for (const Row& row : table.rows) {
      for (const Cell& cell : row.cells) numbers_.learn_from(cell);
    }
  }

  void set(std::int32_t from, std::int32_t to, const Row& row, std::int32_t column) {
    const Cell& cell = row.at(column);
    if (from < 0 || to < 0 || from == to || cell.text.empty()) return;
    const std::string place = row.place() + ", column " + column_letters(column);
    const Measured distance = numbers_.read(cell, place);
    if (distance.value < 0) throw InputError(place, "the distance is negative", "Give 0 or more.");
    if (unit_.empty()) unit_ = distance.unit;
    if (!distance.unit.empty() && distance.unit != unit_) {
      throw InputError(place, "this is in " + distance.unit + ", and others are in " + unit_,
                       "Use one unit.");
    }
    if (at(from, to) != unknown && at(from, to) != distance.value) {
      throw InputError(place, "the distance " + leg_words(from, to) + " is given twice",
                       "Keep one of the two.");
    }
    at(from, to) = distance.value;
    both_ways_ = both_ways_ || at(to, from) != unknown;
  }

  std::vector<double> finish() {
    for (std::int32_t from = 0; from < places_.count(); ++from) {
      for (std::int32_t to = 0; to < places_.count(); ++to) {
        if (from == to) at(from, to) = 0;
        if (at(from, to) == unknown && !both_ways_) at(from, to) = at(to, from);
        if (at(from, to) != unknown) continue;
        throw InputError("", "there is no distance " + leg_words(from, to),
                         "Add it, and spell the names as in the round, with \"depot\" for the depot.");
      }
    }
    return std::move(values_);
  }

 private:
  double& at(std::int32_t from, std::int32_t to) { return values_[from * places_.count() + to]; }
  [[nodiscard]] std::string leg_words(std::int32_t from, std::int32_t to) const {
    return "from " + in_quotes(places_.name(from)) + " to " + in_quotes(places_.name(to));
  }

  const Places& places_;
  CellNumbers numbers_;
  std::vector<double> values_;
  std::string unit_;
  bool both_ways_ = false;
};

std::int32_t column_starting(const Row& row, std::string_view words) {
  for (std::int32_t column = 0; column < std::min(count_of(row.cells), 20); ++column) {
    const std::string plain = plain_words(row.cells[column].text.substr(0, 40));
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
  for (std::size_t index = 0; index < std::min(table.rows.size(), rows_searched_for_labels); ++index) {
    const Row& row = table.rows[index];
    const LegList list{index, column_starting(row, "from|origin|source|start|von"),
                       column_starting(row, "to|destination|target|end|nach"),
                       column_starting(row, "distance|dist|km|miles|cost|entfernung")};
    if (list.from >= 0 && list.to >= 0 && list.distance >= 0) return list;
  }
  return std::nullopt;
}

// The row that names the depot and the most other places.
std::optional<std::size_t> row_of_names(const Table& table, const Places& places) {
  std::optional<std::size_t> best;
  std::size_t most = 1;
  for (std::size_t index = 0; index < std::min(table.rows.size(), rows_searched_for_labels); ++index) {
    std::set<std::int32_t> named;
    for (const Cell& cell : table.rows[index].cells) named.insert(places.find(cell.text));
    named.erase(-1);
    if (!named.contains(0) || named.size() <= most) continue;
    best = index;
    most = named.size();
  }
  return best;
}

// The column, among those that belong to no place, in which most rows name one; else −1.
std::int32_t column_of_names(const Table& table, std::size_t header, const std::vector<std::int32_t>& targets,
                             const Places& places) {
  std::int32_t best = -1;
  std::int64_t most = 0;
  for (std::int32_t column = 0, tried = 0; column <= count_of(targets) && tried < 10; ++column) {
    if (column < count_of(targets) && targets[column] >= 0) continue;
    ++tried;
    const auto named =
        std::count_if(table.rows.begin() + static_cast<std::ptrdiff_t>(header) + 1, table.rows.end(),
                      [&](const Row& row) { return places.find(row.at(column).text) >= 0; });
    if (named <= most) continue;
    best = column;
    most = named;
  }
  return best;
}

void read_named(const Table& table, std::size_t header, const Places& places, Matrix& matrix) {
  std::vector<std::int32_t> targets;
  for (const Cell& cell : table.rows[header].cells) targets.push_back(places.find(cell.text));
  // R writes no cell above the names of the rows.
  const Row& last = table.rows.back();
  if (targets[0] >= 0 && last.cells.size() > targets.size() && places.find(last.at(0).text) >= 0) {
    targets.insert(targets.begin(), -1);
  }
  const std::int32_t label = column_of_names(table, header, targets, places);
  if (label < 0 && (targets[0] < 0 || table.rows.size() - header - 1 != targets.size())) {
    throw InputError(table.rows[header].place(),
                     "the places are named above the columns, but not beside the rows",
                     "Start each row with the name of its place.");
  }
  for (std::size_t index = header + 1; index < table.rows.size(); ++index) {
    const Row& row = table.rows[index];
    const std::int32_t from = label < 0 ? targets[index - header - 1] : places.find(row.at(label).text);
    for (std::int32_t column = 0; column < std::min(count_of(targets), count_of(row.cells)); ++column) {
      matrix.set(from, targets[column], row, column);
    }
  }
}

void read_bare(const Table& table, const Places& places, Matrix& matrix) {
  const std::string count = std::to_string(places.count());
  const auto too_long = [&](const Row& row) {
    return row.filled() > places.count() || !row.at(places.count()).text.empty();
  };
  if (count_of(table.rows) != places.count() || std::any_of(table.rows.begin(), table.rows.end(), too_long)) {
    throw InputError("",
                     "these are no distances between the depot and the " +
                         std::to_string(places.count() - 1) + " customers",
                     "Put their names, with \"depot\", above and beside the matrix, or give " + count +
                         " rows of " + count + " numbers with the depot first.");
  }
  for (std::int32_t from = 0; from < places.count(); ++from) {
    for (std::int32_t to = 0; to < places.count(); ++to) matrix.set(from, to, table.rows[from], to);
  }
}

}  // namespace

std::vector<double> read_distance_table(const Table& table, const Instance& instance,
                                        std::optional<DecimalMark> mark) {
  const Places places(instance);
  Matrix matrix(table, places, mark);
  if (const std::optional<LegList> list = leg_list(table)) {
    for (std::size_t index = list->header + 1; index < table.rows.size(); ++index) {
      const Row& row = table.rows[index];
      matrix.set(places.find(row.at(list->from).text), places.find(row.at(list->to).text), row,
                 list->distance);
    }
  } else if (const std::optional<std::size_t> header = row_of_names(table, places)) {
    read_named(table, *header, places, matrix);
  } else {
    read_bare(table, places, matrix);
  }
  return matrix.finish();
}

bool looks_like_distances(const Table& table) {
  if (find_header(table).roles >= 3) return false;
  if (leg_list(table)) return true;
  const auto is_number = [](const Cell& cell) {
    return cell.text.empty() || parse_number(cell.text, DecimalMark::point) ||
           parse_number(cell.text, DecimalMark::comma);
  };
  for (std::size_t index = 0; index < std::min(table.rows.size(), rows_searched_for_labels); ++index) {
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
         std::all_of(table.rows[0].cells.begin(), table.rows[0].cells.end(), is_number);
}

const Table& sheet_with_distances(const std::vector<Table>& tables) {
  const auto found = std::find_if(tables.begin(), tables.end(), looks_like_distances);
  return found == tables.end() ? tables.front() : *found;
}

}  // namespace hazroute::sheet
