#include "io/sheet/round_table.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "io/sheet/data_rows.hpp"
#include "io/sheet/distance_table.hpp"
#include "io/sheet/join_key.hpp"
#include "io/sheet/table_kinds.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

std::string place_in(const Table& table, const Row& row) {
  return in_quotes(table.name) + ", " + row.place();
}

// Its data rows. What is wrong or left out is told under the table's name.
std::vector<const Row*> rows_of_part(const Table& table, const Columns& columns, Remarks& remarks) {
  Remarks own;
  std::vector<const Row*> rows = data_rows(table, columns, own);
  for (const Note& note : own.notes) remarks.note(in_quotes(table.name) + ": " + note.text);
  for (const Query& query : own.queries) {
    const InputError& error = query.error;
    remarks.ask({in_quotes(table.name) + ", " + error.place(), error.cause(), error.remedy()});
  }
  return rows;
}

// With the unit from a second row of the header.
Cell header_cell(const Column& column) {
  return {column.unit == column.claim.terms.unit ? column.header : column.header + " (" + column.unit + ")"};
}

void append_cells(Row& target, const Row& source, std::int32_t width) {
  for (std::int32_t column = 0; column < width; ++column) target.cells.push_back(source.at(column));
}

bool has_same_cells(const Row& a, const Row& b, std::int32_t width) {
  for (std::int32_t column = 0; column < width; ++column) {
    if (a.at(column).text != b.at(column).text) return false;
  }
  return true;
}

bool adds_goods(const Columns& other, const Columns& orders) {
  const auto adds = [&](Role role) { return other.offers(role) && !orders.offers(role); };
  return adds(Role::weight) || adds(Role::hazard_class) || adds(Role::subsidiary) || adds(Role::un_number) ||
         adds(Role::transport_category) || (other.has_sizes() && !orders.has_sizes());
}

std::optional<KeyColumns> chosen_key(const TableChoices& choices, const std::string& name,
                                     const Columns& orders, const Columns& other) {
  for (const JoinKeys& keys : choices.keys) {
    if (!keys.other.empty() && keys.other != name) continue;
    const KeyColumns key{column_named(orders, keys.in_orders), column_named(other, keys.in_other)};
    if (key.in_orders >= 0 && key.in_other >= 0) return key;
  }
  return std::nullopt;
}

// The rows of a table of places or products, by their keys.
class Lookup {
 public:
  Lookup(const Table& table, const Columns& columns, std::int32_t key, Remarks& remarks)
      : rows_(rows_of_part(table, columns, remarks)) {
    for (const Row* row : rows_) {
      if (row->at(key).text.empty()) continue;
      const Row* first = by_key_.try_emplace(key_of(row->at(key)), row).first->second;
      if (has_same_cells(*first, *row, count_of(columns.list))) continue;
      remarks.ask({place_in(table, *row), in_quotes(row->at(key).text) + " is also in " + first->place(),
                   "Keep one of the two."});
    }
  }

  // Null if there is none.
  const Row* take(const Cell& key) {
    const auto found = by_key_.find(key_of(key));
    if (found == by_key_.end()) return nullptr;
    taken_.insert(found->first);
    return found->second;
  }

  [[nodiscard]] std::vector<const Row*> left_over(std::int32_t key) const {
    std::vector<const Row*> rows = rows_;
    std::erase_if(rows, [&](const Row* row) { return taken_.contains(key_of(row->at(key))); });
    return rows;
  }

 private:
  std::vector<const Row*> rows_;
  std::map<std::string, const Row*> by_key_;
  std::set<std::string> taken_;
};

}  // namespace

RoundTable::RoundTable(const std::vector<Table>& tables, const TableChoices& choices) {
  const std::vector<std::size_t> rounds = sheets_with_rounds(tables);
  orders_ = choices.orders.value_or(rounds.front());
  single_ = &tables[orders_];
  if (!choices.orders && rounds.size() > 1) {
    std::vector<std::string> names;
    for (const std::size_t index : rounds) names.push_back(tables[index].name);
    remarks_.ask({"", "the sheets " + some_in_quotes(names) + " each hold a round", "Choose one."},
                 {Topic::sheet});
  }
  std::vector<std::string> unused;
  // Depots come last, since their rows go under the places' columns.
  for (const bool depots : {false, true}) {
    for (const Table& other : tables) {
      if (&other == single_) continue;
      const TableKind kind = kind_of_table(other);
      if (kind == TableKind::fleet || (kind == TableKind::depots) != depots) continue;
      const bool used = depots ? add_depots(other) || add_lookup(other, choices) : add_lookup(other, choices);
      if (!used && !looks_like_distances(other)) unused.push_back(other.name);
    }
  }
  if (!unused.empty()) {
    remarks_.note("The round is read from " + in_quotes(single_->name) +
                      ". Not used: " + some_in_quotes(unused, 12) + ".",
                  {Topic::sheet});
  }
}

void RoundTable::start_joining() {
  if (!origins_.empty()) return;
  const Columns columns = find_columns(*single_);
  joined_ = {.name = single_->name, .rows = {Row{}}, .separator = single_->separator};
  origins_.emplace_back();
  part_starts_ = {0};
  for (const Column& column : columns.list) joined_.rows[0].cells.push_back(header_cell(column));
  for (const Row* row : rows_of_part(*single_, columns, remarks_)) {
    append_cells(joined_.rows.emplace_back(Row{row->number}), *row, count_of(columns.list));
    origins_.push_back({RowKind::order, {place_in(*single_, *row)}});
  }
}

bool RoundTable::add_lookup(const Table& other, const TableChoices& choices) {
  const TableKind kind = kind_of_table(other);
  if (kind == TableKind::other && (choices.keys.empty() || looks_like_distances(other))) return false;
  const Columns own = columns({});
  const Columns theirs = find_columns(other);
  const bool has_places = !own.has_positions() && (theirs.has_positions() || kind == TableKind::places);
  std::optional<KeyColumns> key = chosen_key(choices, other.name, own, theirs);
  if (!key && !has_places && (kind != TableKind::products || !adds_goods(theirs, own))) return false;
  if (!key) key = find_key(table(), own, other, theirs);
  joins_.push_back({{.other = other.name}, own.headers(), theirs.headers()});
  if (!key) {
    remarks_.note("No column of " + in_quotes(single_->name) + " clearly refers to the rows of " +
                      in_quotes(other.name) + ".",
                  {Topic::join});
    return false;
  }
  joins_.back().keys = {own.list[key->in_orders].header, theirs.list[key->in_other].header, other.name};
  remarks_.note(in_quotes(joins_.back().keys.in_orders) + " of " + in_quotes(single_->name) +
                    " is looked up under " + in_quotes(joins_.back().keys.in_other) + " in " +
                    in_quotes(other.name) + ".",
                {Topic::join});
  append_columns(other, theirs, own, *key, has_places);
  return true;
}

void RoundTable::append_columns(const Table& other, const Columns& theirs, const Columns& own, KeyColumns key,
                                bool has_places) {
  start_joining();
  const std::int32_t start = count_of(joined_.rows[0].cells);
  const std::int32_t width = count_of(theirs.list);
  check_table_size(std::int64_t{start + width} * count_of(joined_.rows), joined_.rows.size());
  part_starts_.push_back(start);
  for (const Column& column : theirs.list) {
    Cell header = header_cell(column);
    const auto is_twin = [&](const Column& one) { return name_key(one.header) == name_key(column.header); };
    if (std::any_of(own.list.begin(), own.list.end(), is_twin)) header.text += " (" + other.name + ")";
    joined_.rows[0].cells.push_back(header);
  }

  // The places name the customers, and their key tells equal names apart. Products name no customer.
  const std::int32_t name =
      has_places && theirs.of(Role::customer) != key.in_other ? theirs.of(Role::customer) : -1;
  settled_.give(start + key.in_other, Role::note);
  if (has_places) settled_.give(name >= 0 ? start + name : key.in_orders, Role::customer);
  if (name >= 0) settled_.give(key.in_orders, Role::id);
  if (!has_places && own.has(Role::customer)) settled_.give(own.of(Role::customer), Role::customer);

  Lookup lookup(other, theirs, key.in_other, remarks_);
  std::vector<std::string> missing;
  for (std::size_t index = 1; index < joined_.rows.size(); ++index) {
    Row& row = joined_.rows[index];
    const Cell wanted = row.at(key.in_orders);
    const Row* match = lookup.take(wanted);
    append_cells(row, match != nullptr ? *match : Row{}, width);
    row.cells[start + key.in_other] = {};
    if (name >= 0 && row.cells[start + name].text.empty()) row.cells[start + name] = wanted;
    origins_[index].places.push_back(match != nullptr ? place_in(other, *match)
                                                      : origins_[index].places.front());
    if (match == nullptr && !wanted.text.empty() &&
        std::count(missing.begin(), missing.end(), wanted.text) == 0 && missing.size() < 1000)
      missing.push_back(wanted.text);
  }
  for (const Row* place : has_places ? lookup.left_over(key.in_other) : std::vector<const Row*>()) {
    Row& row = joined_.rows.emplace_back(Row{place->number, std::vector<Cell>(start)});
    row.cells[key.in_orders] = place->at(key.in_other);
    append_cells(row, *place, width);
    row.cells[start + key.in_other] = {};
    origins_.push_back({RowKind::place, std::vector(part_starts_.size(), place_in(other, *place))});
  }
  if (!missing.empty()) {
    remarks_.ask({in_quotes(single_->name) + ", " + in_quotes(own.list[key.in_orders].header),
                  in_quotes(other.name) + " has no row for " + some_in_quotes(missing),
                  "Add it there, or correct it here."});
  }
}

bool RoundTable::add_depots(const Table& depots) {
  const Columns own = columns({});
  const Columns theirs = find_columns(depots);
  std::map<std::int32_t, std::int32_t> targets;
  for (const Role role : {Role::x, Role::y, Role::lat, Role::lon, Role::position}) {
    if (theirs.has(role) && !own.has(role)) return false;
    if (theirs.has(role)) targets[theirs.of(role)] = own.of(role);
  }
  for (const Role role : {Role::customer, Role::id}) {
    if (theirs.has(role) && own.has(role)) targets[theirs.of(role)] = own.of(role);
  }
  start_joining();
  for (const Row* depot : rows_of_part(depots, theirs, remarks_)) {
    Row& row = joined_.rows.emplace_back(Row{depot->number, std::vector<Cell>(joined_.rows[0].cells.size())});
    for (const auto& target : targets) row.cells[target.second] = depot->at(target.first);
    origins_.push_back({RowKind::depot, std::vector(part_starts_.size(), place_in(depots, *depot))});
  }
  return true;
}

Columns RoundTable::columns(const ColumnChoices& choices) const {
  ColumnChoices all = settled_;
  all.absent = choices.absent;
  std::erase_if(all.roles, [&](const auto& choice) { return choices.absent.contains(choice.second); });
  for (const auto& choice : choices.roles) all.give(choice.first, choice.second);
  return find_columns(table(), all, origins_.empty() ? find_header(table()).row : 0);
}

const RowOrigin& RoundTable::origin_of(const Row& row) const { return origins_[&row - joined_.rows.data()]; }

RowKind RoundTable::kind_of(const Row& row) const {
  return origins_.empty() ? RowKind::order : origin_of(row).kind;
}

std::string RoundTable::place_of(const Row& row, std::int32_t column) const {
  if (origins_.empty()) return row.place();
  const auto part =
      std::upper_bound(part_starts_.begin() + 1, part_starts_.end(), column) - part_starts_.begin() - 1;
  return origin_of(row).places[part];
}

std::vector<std::size_t> sheets_with_rounds(const std::vector<Table>& tables) {
  if (tables.size() == 1) return {0};
  // Orders outrank every other table, and among equals the fuller header counts.
  constexpr std::int32_t orders_bonus = 100;
  std::vector<std::int32_t> scores;
  scores.reserve(tables.size());
  for (const Table& table : tables)
    scores.push_back(find_header(table).roles +
                     (kind_of_table(table) == TableKind::orders ? orders_bonus : 0));
  const auto best = std::max_element(scores.begin(), scores.end());
  std::vector<std::size_t> sheets{static_cast<std::size_t>(best - scores.begin())};
  for (std::size_t index = 0; index < scores.size(); ++index) {
    if (index != sheets[0] && scores[index] % orders_bonus >= 3 && scores[index] >= *best - 2)
      sheets.push_back(index);
  }
  std::sort(sheets.begin(), sheets.end());
  return sheets;
}

void add_tables(std::vector<Table>& tables, std::vector<Table> more, std::string_view file_name) {
  for (Table& table : more) {
    const auto is_twin = [&](const Table& one) { return one.name == table.name; };
    // "Sheet1" says less than "depots.xlsx".
    const bool default_name =
        more.size() == 1 && !table.name.empty() && (is_digit(table.name.back()) || table.name == "Sheet");
    if (table.name.empty() || (default_name && !tables.empty()))
      table.name = file_name.empty() ? "pasted cells" : file_stem(file_name);
    if (std::any_of(tables.begin(), tables.end(), is_twin))
      table.name += " " + std::to_string(tables.size() + 1);
    tables.push_back(std::move(table));
  }
}

}  // namespace hazroute::sheet
