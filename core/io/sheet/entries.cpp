#include "io/sheet/entries.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "hazards/written_class.hpp"
#include "io/sheet/data_rows.hpp"
#include "io/sheet/measures.hpp"
#include "io/strings.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "model/quote.hpp"

namespace hazroute::sheet {
namespace {

// What people type for "nothing here".
bool is_blank(const Cell& cell) {
  if (cell.text.empty()) return true;
  return cell.text.size() <= 4 && !is_digit(cell.text[0]) &&
         is_among(lower_case(cell.text), "-|--|–|—|n/a|na|null|none");
}

// The two sides of "80 x 120 cm"; a height after them is left off.
std::optional<std::array<Cell, 2>> sides_of(const Cell& cell) {
  std::string text = lower_case(cell.text.substr(0, 80));
  for (std::size_t at = text.find("×"); at != std::string::npos; at = text.find("×"))
    text.replace(at, 2, "x");
  std::replace(text.begin(), text.end(), '*', 'x');
  const std::size_t first = text.find('x');
  if (first == std::string::npos || !is_digit(text[0])) return std::nullopt;
  const std::size_t second = text.find('x', first + 1);
  const std::string unit =
      second == std::string::npos ? "" : text.substr(text.find_last_of("0123456789") + 1);
  return std::array{Cell{std::string(trimmed(text.substr(0, first)))},
                    Cell{std::string(trimmed(text.substr(first + 1, second - first - 1))) + unit}};
}

class EntryReader {
 public:
  EntryReader(const Table& table, const Columns& columns, std::optional<DecimalMark> mark)
      : columns_(columns), geometry_(geometry_of(columns)), numbers_(table.separator, mark) {
    for (std::int32_t role = 0; role < role_count; ++role)
      column_of_[role] = columns.of(static_cast<Role>(role));
  }

  void learn_from(const Row& row, char separator) {
    for (const Role role : {Role::x, Role::y, Role::weight, Role::width, Role::length, Role::quantity}) {
      numbers_.learn_from(cell(row, role));
    }
    // Degrees are often pasted from a map, with a point whatever the spreadsheet uses.
    for (const Role role : {Role::lat, Role::lon}) {
      if (separator == ',' || has_text(cell(row, role).text, ",")) numbers_.learn_from(cell(row, role));
    }
  }

  [[nodiscard]] Entry read(const Row& row) const {
    Entry entry{&row, cell(row, Role::customer).text};
    entry.depot = is_depot(entry.customer);
    entry.position = position(row);
    if (entry.depot) {
      check_depot(row);
      return entry;
    }
    entry.quantity = quantity(row);
    entry.size = size(row);
    entry.weight = weight(row, entry);
    entry.hazard = hazard(row);
    entry.rotatable = rotatable(row);
    if (!entry.size && !entry.hazard.empty()) {
      throw InputError(row.place(), "its goods have the class " + in_quotes(entry.hazard) + " but no size",
                       "Give a width and a length, or a load unit such as drum or IBC.");
    }
    return entry;
  }

 private:
  [[nodiscard]] const Cell& cell(const Row& row, Role role) const {
    return row.at(column_of_[static_cast<std::size_t>(role)]);
  }

  [[nodiscard]] const Column* column(Role role) const {
    const std::int32_t index = column_of_[static_cast<std::size_t>(role)];
    return index < 0 ? nullptr : &columns_.list[index];
  }

  [[nodiscard]] std::string place(const Row& row, Role role) const {
    return row.place() + ", " + in_quotes(column(role) != nullptr ? column(role)->header : role_name(role));
  }

  [[nodiscard]] Measured measured(const Row& row, Role role, const Cell& source) const {
    const std::optional<double> plain = numbers_.read_plain(source);
    Measured number = plain ? Measured{*plain} : numbers_.read(source, place(row, role));
    if (number.unit.empty() && column(role) != nullptr) number.unit = column(role)->unit;
    return number;
  }

  [[nodiscard]] Measured measured(const Row& row, Role role) const {
    return measured(row, role, cell(row, role));
  }

  [[noreturn]] void refuse(const Row& row, Role role, const std::string& is,
                           const std::string& remedy) const {
    throw InputError(place(row, role), in_quotes(cell(row, role).text) + " " + is, remedy);
  }

  [[nodiscard]] std::optional<Point> position(const Row& row) const {
    const bool geographic = geometry_ == Geometry::geographic;
    const Role across = geographic ? Role::lon : Role::x;
    const Role up = geographic ? Role::lat : Role::y;
    if (is_blank(cell(row, across)) && is_blank(cell(row, up))) return std::nullopt;
    if (geographic) {
      return Point{read_degrees(cell(row, across), false, place(row, across)),
                   read_degrees(cell(row, up), true, place(row, up))};
    }
    const Measured x = measured(row, across);
    const Measured y = measured(row, up);
    if (!x.unit.empty() && !y.unit.empty() && x.unit != y.unit) {
      refuse(row, up, "is in " + y.unit + ", but x is in " + x.unit, "Give both in the same unit.");
    }
    return Point{x.value, y.value};
  }

  void check_depot(const Row& row) const {
    for (const Role role : {Role::weight, Role::width, Role::length}) {
      if (is_blank(cell(row, role)) || measured(row, role).value == 0) continue;
      refuse(row, role, "gives goods to the depot",
             "Leave the cell empty, or give this customer another name.");
    }
  }

  void check_unmerged(const Row& row, Role role) const {
    if (cell(row, role).merged)
      refuse(row, role, "is merged with the row above", "Give each row its own number.");
  }

  [[nodiscard]] std::int32_t quantity(const Row& row) const {
    if (is_blank(cell(row, Role::quantity))) return 1;
    check_unmerged(row, Role::quantity);
    const Measured count = measured(row, Role::quantity);
    if (!count.unit.empty() && count.unit != "pcs") {
      refuse(row, Role::quantity, "is in " + count.unit, "Give the number of items, or correct the columns.");
    }
    return static_cast<std::int32_t>(to_whole(count.value, 0, limits::items, place(row, Role::quantity)));
  }

  [[nodiscard]] Measured weight(const Row& row, const Entry& entry) const {
    const bool has_goods = entry.size && entry.quantity > 0;
    if (column(Role::weight) == nullptr || (!has_goods && is_blank(cell(row, Role::weight)))) return {};
    check_unmerged(row, Role::weight);
    Measured number = measured(row, Role::weight);
    if (number.value < 0) refuse(row, Role::weight, "is negative", "Give a weight of 0 or more.");
    if (!number.unit.empty() && kilograms_in(number.unit) == 0) {
      refuse(row, Role::weight, "is in " + number.unit, "Give weights in kg, g, lb or t (1000 kg).");
    }
    return number;
  }

  [[nodiscard]] Measured side(const Row& row, Role role, const Cell& source) const {
    Measured number = measured(row, role, source);
    if (number.value < 0) refuse(row, role, "is negative", "Give a size above 0.");
    if (!number.unit.empty() && millimetres_in(number.unit) == 0) {
      refuse(row, role, "is in " + number.unit, "Give sizes in mm, cm, m, in or ft.");
    }
    return number;
  }

  [[nodiscard]] std::optional<Size> size(const Row& row) const {
    const auto blank = [&](Role role) { return is_blank(cell(row, role)); };
    const auto named = [&](Role role) -> std::optional<Size> {
      const std::optional<LoadUnit> unit = load_unit_named(cell(row, role).text);
      if (!unit) return std::nullopt;
      return Size{{unit->width_mm, "mm"}, {unit->length_mm, "mm"}, true};
    };
    if (!blank(Role::width) || !blank(Role::length)) {
      if (named(Role::width) && (blank(Role::length) || named(Role::length))) return named(Role::width);
      if (named(Role::length) && blank(Role::width)) return named(Role::length);
      const Size given{side(row, Role::width, cell(row, Role::width)),
                       side(row, Role::length, cell(row, Role::length))};
      if (given.width.value != 0 || given.length.value != 0) return given;
    }
    for (const Role role : {Role::size, Role::load_unit}) {
      if (named(role)) return named(role);
      if (const auto sides = sides_of(cell(row, role)))
        return Size{side(row, role, (*sides)[0]), side(row, role, (*sides)[1])};
    }
    for (const Role role : {Role::size, Role::load_unit}) {
      if (blank(role)) continue;
      refuse(row, role, "is no load unit of a known size",
             "Give a width and a length, or write EUR pallet, industrial pallet, half pallet, IBC or drum.");
    }
    return std::nullopt;
  }

  [[nodiscard]] std::string hazard(const Row& row) const {
    std::string classes;
    for (const Role role : {Role::hazard_class, Role::subsidiary}) {
      const std::string& text = cell(row, role).text;
      if (text.size() > 200) refuse(row, role, "is too long for a class", "Write it like 3 or 3 (6.1).");
      const auto [known, is_new] = names_a_class_.try_emplace(text, false);
      if (is_new) known->second = !hazard_labels(text).empty();
      if (known->second) classes.append(classes.empty() ? "" : "; ").append(text);
    }
    return classes;
  }

  [[nodiscard]] bool rotatable(const Row& row) const {
    const std::string word = lower_case(cell(row, Role::rotatable).text);
    if (word.empty()) return true;
    if (is_among(word, "no|n|false|0|nein|non|falsch")) return false;
    if (is_among(word, "yes|y|true|1|x|ja|oui|wahr")) return true;
    refuse(row, Role::rotatable, "is neither yes nor no", "Write one of the two.");
  }

  const Columns& columns_;
  Geometry geometry_;
  CellNumbers numbers_;
  std::array<std::int32_t, role_count> column_of_{};
  mutable std::map<std::string_view, bool> names_a_class_;
};

// People name a customer once, and leave the cell empty on its further rows.
void continue_above(Entry& entry, const Entry* above) {
  const bool same_place = above != nullptr && (!entry.position || entry.position == above->position);
  if (!same_place || above->depot || !entry.size) {
    throw InputError(entry.row->place(), "the customer is not named", "Name it, or delete the row.");
  }
  entry.customer = above->customer;
  entry.position = above->position;
}

}  // namespace

bool is_depot(std::string_view name) { return name.size() < 12 && plain_words(name) == "depot"; }

Geometry geometry_of(const Columns& columns) {
  if (columns.has(Role::lat) || columns.has(Role::lon)) return Geometry::geographic;
  return columns.has(Role::x) || columns.has(Role::y) ? Geometry::planar : Geometry::none;
}

std::vector<Entry> read_entries(const Table& table, const Columns& columns, std::optional<DecimalMark> mark,
                                std::vector<std::string>& notes) {
  const std::vector<const Row*> rows = data_rows(table, columns, notes);
  EntryReader reader(table, columns, mark);
  for (const Row* row : rows) reader.learn_from(*row, table.separator);
  std::vector<Entry> entries;
  entries.reserve(rows.size());
  bool continued = false;
  for (const Row* row : rows) {
    Entry entry = reader.read(*row);
    if (entry.customer.empty()) {
      continue_above(entry, entries.empty() ? nullptr : &entries.back());
      continued = true;
    }
    entries.push_back(std::move(entry));
  }
  if (continued) notes.emplace_back("A row without a customer belongs to the customer above it.");
  return entries;
}

}  // namespace hazroute::sheet
