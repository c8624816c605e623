#include "io/sheet/entries.hpp"

#include <algorithm>

#include "hazards/written_class.hpp"
#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/measures.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

// A formula without its value would pass for an empty cell, or for a name or a class.
void check_saved(const RowCells& cells, const Row& row) {
  const std::vector<Column>& columns = cells.columns().list;
  for (std::int32_t column = 0; column < count_of(columns); ++column) {
    if (columns[column].role != Role::note && row.at(column).unsaved)
      require_saved(row.at(column), cells.place(row, column));
  }
}

// Latitude first, as maps copy it, unless the header or the form POINT(lon lat) says otherwise.
Point position_in_one_cell(const RowCells& cells, const Row& row) {
  const Cell& cell = cells.cell(row, Role::position);
  const std::optional<std::array<Cell, 2>> pair = pair_in(cell);
  if (!pair)
    cells.refuse(row, Role::position, "is no position",
                 "Write the latitude and the longitude, like 50.85, 4.35.");
  const std::vector<std::string>& terms = cells.columns().with(Role::position).claim.terms.list;
  const bool lon_first =
      lower_case(cell.text).starts_with("point") ||
      std::find(terms.begin(), terms.end(), "lon") < std::find(terms.begin(), terms.end(), "lat");
  const std::string place = cells.place(row, Role::position);
  return {read_degrees((*pair)[lon_first ? 0 : 1], false, place),
          read_degrees((*pair)[lon_first ? 1 : 0], true, place)};
}

std::optional<Point> read_position(const RowCells& cells, const Row& row, Geometry geometry) {
  if (geometry == Geometry::none) return std::nullopt;
  if (cells.has(Role::position)) {
    return is_blank(cells.cell(row, Role::position)) ? std::nullopt
                                                     : std::optional(position_in_one_cell(cells, row));
  }
  const bool geographic = geometry == Geometry::geographic;
  const Role across = geographic ? Role::lon : Role::x;
  const Role up = geographic ? Role::lat : Role::y;
  if (is_blank(cells.cell(row, across)) && is_blank(cells.cell(row, up))) return std::nullopt;
  if (geographic) {
    return Point{read_degrees(cells.cell(row, across), false, cells.place(row, across)),
                 read_degrees(cells.cell(row, up), true, cells.place(row, up))};
  }
  const Measured x = cells.measured(row, across);
  const Measured y = cells.measured(row, up);
  if (!x.unit.empty() && !y.unit.empty() && x.unit != y.unit)
    cells.refuse(row, up, "is in " + y.unit + ", but x is in " + x.unit, "Give both in the same unit.");
  return Point{x.value, y.value};
}

std::int32_t read_quantity(const RowCells& cells, const Row& row) {
  if (is_blank(cells.cell(row, Role::quantity))) return 1;
  const Measured count = cells.amount(row, Role::quantity);
  // A number format may add words such as "pallets", which are no unit.
  if (!unit_named(count.unit).empty() && count.unit != "pcs")
    cells.refuse(row, Role::quantity, "is in " + count.unit,
                 "Give the number of items, or correct the columns.");
  return static_cast<std::int32_t>(to_whole(count.value, 0, limits::items, cells.place(row, Role::quantity)));
}

std::optional<Measured> read_weight(const RowCells& cells, const Entry& entry) {
  const Row& row = *entry.row;
  const bool has_items = entry.size && entry.quantity > 0;
  if (!cells.has(Role::weight) || (!has_items && is_blank(cells.cell(row, Role::weight))))
    return std::nullopt;
  Measured weight = cells.amount(row, Role::weight);
  if (is_volume_unit(weight.unit) && weight.unit == cells.columns().with(Role::weight).unit)
    weight.unit.clear();
  if (!weight.unit.empty() && kilograms_in(weight.unit) == 0)
    cells.refuse(row, Role::weight, "is in " + weight.unit, "Give weights in kg, g, lb or t (1000 kg).");
  return weight;
}

Measured read_side(const RowCells& cells, const Row& row, Role role, const Cell& part) {
  Measured side = cells.measured(row, role, part);
  if (side.value < 0) cells.refuse(row, role, "is negative", "Give a size above 0.");
  if (!side.unit.empty() && millimetres_in(side.unit) == 0)
    cells.refuse(row, role, "is in " + side.unit, "Give sizes in mm, cm, m, in or ft.");
  return side;
}

std::optional<Size> read_size(const RowCells& cells, const Row& row) {
  const auto blank = [&](Role role) { return is_blank(cells.cell(row, role)); };
  const auto side = [&](Role role) { return read_side(cells, row, role, cells.cell(row, role)); };
  const auto named = [&](Role role) -> std::optional<Size> {
    const std::optional<LoadUnit> unit = load_unit_named(cells.cell(row, role).text);
    if (!unit) return std::nullopt;
    return Size{{unit->width_mm, "mm"}, {unit->length_mm, "mm"}, true};
  };
  if (!blank(Role::width) || !blank(Role::length)) {
    if (named(Role::width) && (blank(Role::length) || named(Role::length))) return named(Role::width);
    if (named(Role::length) && blank(Role::width)) return named(Role::length);
    const Size given{side(Role::width), side(Role::length)};
    if (given.width.value != 0 || given.length.value != 0) return given;
  }
  for (const Role role : {Role::size, Role::load_unit}) {
    if (named(role)) return named(role);
    const std::optional<std::array<Cell, 2>> sides = sides_of(cells.cell(row, role));
    if (!sides) continue;
    Size size{read_side(cells, row, role, (*sides)[0]), read_side(cells, row, role, (*sides)[1])};
    if (has_length_first(cells.columns().with(role).header)) std::swap(size.width, size.length);
    return size;
  }
  for (const Role role : {Role::size, Role::load_unit}) {
    if (blank(role)) continue;
    cells.refuse(
        row, role, "is no load unit of a known size",
        "Give a width and a length, or write EUR pallet, industrial pallet, half pallet, IBC or drum.");
  }
  return std::nullopt;
}

bool read_rotatable(const RowCells& cells, const Row& row) {
  const Cell& cell = cells.cell(row, Role::rotatable);
  if (cell.text.empty()) return true;
  if (const std::optional<bool> answer = yes_or_no(cell)) return *answer;
  cells.refuse(row, Role::rotatable, "is neither yes nor no", "Write one of the two.");
}

// Half of a pair of columns, or several claims to one, is asked about once, not in every row.
bool sizes_are_settled(const Columns& columns) {
  return columns.has(Role::width) == columns.has(Role::length) &&
         std::none_of(columns.rivals.begin(), columns.rivals.end(), [](const auto& rivals) {
           return rivals.first >= Role::width && rivals.first <= Role::load_unit;
         });
}

// People name a customer once, and leave the cell empty on its further rows.
void continue_above(const RowCells& cells, Entry& entry, const Entry* above) {
  const bool same_place = above != nullptr && (!entry.position || entry.position == above->position);
  if (!same_place || (!entry.size && !entry.faulty))
    throw InputError(cells.place(*entry.row), "the customer is not named", "Name it, or delete the row.");
  entry.customer = above->customer;
  if (entry.id.empty()) entry.id = above->id;
  entry.position = above->position;
}

void ask_for_sizes(const RowCells& cells, const std::vector<Entry>& orders, Remarks& remarks) {
  for (const Entry& entry : orders) {
    if (entry.size || entry.faulty || entry.hazard.classes.empty()) continue;
    const bool has_column = cells.columns().has_sizes();
    remarks.ask(
        {cells.place(*entry.row),
         "its goods have the class " + in_quotes(joined(hazard_labels(entry.hazard.classes), "+")) +
             " but no size",
         has_column ? "Give a width and a length, or a load unit such as drum or IBC."
                    : "Add columns for the width and the length, or for a load unit such as drum or IBC."},
        has_column ? Answer() : Answer{Topic::column, Role::load_unit});
    if (!has_column) return;
  }
}

}  // namespace

Geometry geometry_of(const Columns& columns) {
  if (columns.has(Role::position) || (columns.has(Role::lat) && columns.has(Role::lon)))
    return Geometry::geographic;
  return columns.has(Role::x) && columns.has(Role::y) ? Geometry::planar : Geometry::none;
}

Entries read_entries(const RowCells& cells, const HazardCells& hazards, const SortedRows& rows,
                     Remarks& remarks) {
  const Geometry geometry = geometry_of(cells.columns());
  const bool sized = sizes_are_settled(cells.columns());
  const auto part = [&](Entry& entry, const auto& read) {
    entry.faulty = !remarks.attempt(read) || entry.faulty;
  };
  const auto start = [&](const Row& row) {
    return Entry{&row, cells.name(row), cells.cell(row, Role::id).text};
  };
  Entries entries;
  for (const Row* row : rows.depot) {
    Entry& entry = entries.depot.emplace_back(start(*row));
    part(entry, [&] { entry.position = read_position(cells, *row, geometry); });
  }
  bool continued = false;
  entries.orders.reserve(rows.orders.size());
  for (const Row* row : rows.orders) {
    Entry entry = start(*row);
    part(entry, [&] { check_saved(cells, *row); });
    if (!entry.faulty) {
      part(entry, [&] { entry.position = read_position(cells, *row, geometry); });
      part(entry, [&] { entry.quantity = read_quantity(cells, *row); });
      if (sized) part(entry, [&] { entry.size = read_size(cells, *row); });
      part(entry, [&] { entry.weight = read_weight(cells, entry); });
      part(entry, [&] { entry.hazard = hazards.read(*row); });
      part(entry, [&] { entry.rotatable = read_rotatable(cells, *row); });
      if (!is_blank(cells.cell(*row, Role::product))) entry.product = cells.cell(*row, Role::product).text;
    }
    if (entry.customer.empty()) {
      const bool after_depot = std::count(rows.depot.begin(), rows.depot.end(), row - 1) > 0;
      const Entry* above = entries.orders.empty() || after_depot ? nullptr : &entries.orders.back();
      if (!remarks.attempt([&] { continue_above(cells, entry, above); })) continue;
      continued = true;
    }
    entries.orders.push_back(std::move(entry));
  }
  if (continued) remarks.note("A row without a customer belongs to the customer above it.");
  if (sized) ask_for_sizes(cells, entries.orders, remarks);
  return entries;
}

}  // namespace hazroute::sheet
