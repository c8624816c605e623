#include "io/sheet/depot_rows.hpp"

#include <algorithm>
#include <iterator>
#include <set>

#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/join_key.hpp"
#include "io/sheet/measures.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

bool has_goods(const RowCells& cells, const Row& row) {
  constexpr std::array roles{Role::weight,    Role::width,        Role::length,   Role::size,
                             Role::load_unit, Role::hazard_class, Role::un_number};
  return std::any_of(roles.begin(), roles.end(), [&](Role role) {
    const Cell& cell = cells.cell(row, role);
    return !is_blank(cell) && number_in(cell) != 0.0;
  });
}

bool sounds_like_depot(std::string_view name) {
  return name.size() <= 80 &&
         (terms_of(name).has("depot") || has_text(plain_words(name), "distribution cent"));
}

template <typename Test>
Rows rows_where(const Rows& rows, const Test& test) {
  Rows found;
  std::copy_if(rows.begin(), rows.end(), std::back_inserter(found),
               [&](const Row* row) { return test(*row); });
  return found;
}

class DepotFinder {
 public:
  DepotFinder(const RowCells& cells, const Rows& rows) : cells_(cells), rows_(rows) {
    std::string name;
    for (const Row* row : rows) {
      if (!cells.name(*row).empty()) name = cells.name(*row);
      if (has_goods(cells, *row)) served_.insert(name);
    }
  }

  [[nodiscard]] bool is_idle(const Row& row) const {
    return !has_goods(cells_, row) && !served_.contains(cells_.name(row));
  }

  // The name counts before the id, and a table of depots before the orders.
  [[nodiscard]] Rows named(const std::string& wanted) const {
    for (const Rows& rows : {marked(), rows_}) {
      for (const auto key : {+[](const std::string& text) { return text; },
                             +[](const std::string& text) { return key_of({text}); }}) {
        Rows found = rows_where(rows, [&](const Row& row) { return key(cells_.name(row)) == key(wanted); });
        if (found.empty())
          found = rows_where(
              rows, [&](const Row& row) { return key(cells_.cell(row, Role::id).text) == key(wanted); });
        if (!found.empty()) return found;
      }
    }
    return {};
  }

  // By their table, by "depot" under "type", or by a yes under "is depot".
  [[nodiscard]] Rows marked() const {
    const std::vector<Column>& columns = cells_.columns().list;
    return rows_where(rows_, [&](const Row& row) {
      if (cells_.table().kind_of(row) == RowKind::depot) return true;
      if (!is_idle(row)) return false;
      for (std::int32_t column = 0; column < count_of(columns); ++column) {
        const Terms& terms = columns[column].claim.terms;
        if (columns[column].role != Role::note && columns[column].role != Role::id) continue;
        if (is_depot(row.at(column).text) ||
            (terms.has("type|category") && sounds_like_depot(row.at(column).text)))
          return true;
        if (terms.has("depot") && !terms.has("id") && yes_or_no(row.at(column)).value_or(false)) return true;
      }
      return false;
    });
  }

  [[nodiscard]] Rows guessed() const {
    Rows found = rows_where(
        rows_, [&](const Row& row) { return is_idle(row) && sounds_like_depot(cells_.name(row)); });
    if (!found.empty()) return found;
    found = rows_where(rows_, [&](const Row& row) {
      return is_idle(row) && (cells_.name(row) == "0" || cells_.cell(row, Role::id).text == "0");
    });
    if (found.empty() && !served_.empty() && is_idle(*rows_.front())) found = {rows_.front()};
    return found;
  }

 private:
  const RowCells& cells_;
  const Rows& rows_;
  std::set<std::string> served_;
};

std::vector<std::string> names_in(const RowCells& cells, const Rows& rows) {
  std::vector<std::string> names;
  std::set<std::string> seen;
  for (const Row* row : rows) {
    if (!cells.name(*row).empty() && seen.insert(cells.name(*row)).second) names.push_back(cells.name(*row));
  }
  return names;
}

void check_no_goods(const RowCells& cells, const Row& row) {
  for (const Role role : {Role::weight, Role::width, Role::length}) {
    if (is_blank(cells.cell(row, role)) || cells.measured(row, role).value == 0) continue;
    cells.refuse(row, role, "gives goods to the depot",
                 "Leave the cell empty, or give this customer another name.");
  }
}

Rows wanted_depot(const RowCells& cells, const DepotFinder& finder, const std::string& wanted,
                  Remarks& remarks) {
  Rows depot = finder.named(wanted);
  if (depot.empty()) {
    remarks.ask({"", "no row has the name or id " + in_quotes(wanted), "Name the depot as the sheet does."},
                {Topic::depot_row});
  } else if (!finder.is_idle(*depot.front()) && cells.table().kind_of(*depot.front()) == RowKind::order) {
    remarks.note(in_quotes(wanted) + " is the depot, so the goods in its rows are not carried.");
  }
  return depot;
}

}  // namespace

SortedRows sort_out_depot(const RowCells& cells, const Rows& rows, const std::optional<std::string>& wanted,
                          Remarks& remarks) {
  const DepotFinder finder(cells, rows);
  const Rows called_so = rows_where(rows, [&](const Row& row) { return is_depot(cells.name(row)); });
  for (const Row* row : called_so) remarks.attempt([&] { check_no_goods(cells, *row); });
  SortedRows sorted{.depot = called_so};
  Rows depots = finder.marked();
  if (wanted && !wanted->empty()) {
    sorted.depot = wanted_depot(cells, finder, *wanted, remarks);
  } else if (called_so.empty() && !wanted && !rows.empty()) {
    const bool is_guess = depots.empty();
    if (is_guess) depots = finder.guessed();
    if (names_in(cells, depots).size() > 1) {
      remarks.ask({"", some_in_quotes(names_in(cells, depots)) + " could each be the depot",
                   "Choose one: a round has a single depot."},
                  {Topic::depot_row});
    } else if (!depots.empty()) {
      sorted.depot = depots;
      remarks.note(in_quotes(cells.name(*depots.front())) + " (" + cells.place(*depots.front()) +
                       ") is taken for the depot" + (is_guess ? ", since it has no goods." : "."),
                   {Topic::depot_row});
    }
  }
  std::set<const Row*> no_orders(depots.begin(), depots.end());
  no_orders.insert(called_so.begin(), called_so.end());
  const std::set<const Row*> own(sorted.depot.begin(), sorted.depot.end());
  Rows left_out;
  for (const Row* row : rows) {
    if (own.contains(row)) continue;
    const bool is_order = cells.table().kind_of(*row) == RowKind::order && !no_orders.contains(row);
    (is_order ? sorted.orders : left_out).push_back(row);
  }
  if (!left_out.empty())
    remarks.note("Left out, since nothing is ordered there: " + some_in_quotes(names_in(cells, left_out)) +
                 ".");
  return sorted;
}

std::vector<std::string> depot_candidates(const RowCells& cells, const Rows& rows) {
  constexpr std::size_t most = 100;
  Rows ordered = rows;
  std::stable_partition(ordered.begin(), ordered.end(),
                        [&](const Row* row) { return !has_goods(cells, *row); });
  std::vector<std::string> names = names_in(cells, ordered);
  names.resize(std::min(names.size(), most));
  return names;
}

bool is_depot(std::string_view name) { return name.size() < 12 && plain_words(name) == "depot"; }

}  // namespace hazroute::sheet
