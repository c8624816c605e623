#include "io/sheet/fleet_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "io/json.hpp"
#include "io/numbers.hpp"
#include "io/sheet/cell_numbers.hpp"
#include "io/sheet/day_columns.hpp"
#include "io/sheet/header_row.hpp"
#include "io/sheet/measures.hpp"
#include "io/times.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "model/timetable.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

enum class Field : std::uint8_t {
  note,
  unmodelled,
  id,
  width,
  length,
  size,
  capacity,
  count,
  fixed_cost,
  distance_cost,
  shift,
  range,
  points
};

Field field_of(std::string_view header) {
  // The first that has a word of the header.
  constexpr std::array<std::pair<Field, std::string_view>, 13> cues{
      {{Field::unmodelled, "break|breaks|trips|reloads|depot"},
       {Field::note, "gross|gvw|tare|volume|m3|pallets|height|hourly|driver|axle|speed"},
       {Field::points, "points"},
       {Field::fixed_cost, "fixed|fix|fixkosten|day|daily"},
       {Field::distance_cost, "cost|rate|kosten"},
       {Field::capacity, "capacity|payload|nutzlast|kapazitat|capacite|load|weight"},
       {Field::shift, "shift|duration|hours|schicht"},
       {Field::range, "range|distance"},
       {Field::width, "width|breite|largeur"},
       {Field::length, "length|lange|longueur"},
       {Field::size, "floor|size|dimensions"},
       {Field::count, "count|number|quantity|qty|available|owned|anzahl|many"},
       {Field::id, "type|name|id|vehicle|truck|lorry|fahrzeug|typ"}}};
  const std::string plain = plain_words(header);
  const std::vector<std::string_view> words = words_of(plain);
  const auto has = [&words](std::string_view list) {
    return std::any_of(words.begin(), words.end(),
                       [list](std::string_view word) { return is_among(word, list); });
  };
  if (has("cost") && has("hour|h|minute")) return Field::note;
  if (has("load") && has("width|length")) return has("width") ? Field::width : Field::length;
  if (has("route|max") && has("length")) return Field::range;
  if (has("vehicle|truck") && has("number") && !has("of")) return Field::id;
  const auto cue = std::find_if(cues.begin(), cues.end(), [&](const auto& one) { return has(one.second); });
  return cue == cues.end() ? Field::note : cue->first;
}

const Row* fleet_header(const Table& table) {
  constexpr std::size_t rows_before_header = 10;
  for (const Row& row : std::span(table.rows).first(std::min(table.rows.size(), rows_before_header))) {
    if (count_of(row.cells) > most_columns) return nullptr;
    const auto says = [&row](std::string_view list) {
      return std::any_of(row.cells.begin(), row.cells.end(), [list](const Cell& cell) {
        const std::string plain = plain_words(cell.text);
        const std::vector<std::string_view> words = words_of(plain);
        return std::any_of(words.begin(), words.end(),
                           [list](std::string_view word) { return is_among(word, list); });
      });
    };
    if (says("customer|site|client|kunde|lat|latitude|easting|class|product|order|demand|address|y"))
      return nullptr;
    if (row.filled() > 1 && says("capacity|payload|nutzlast|kapazitat|capacite")) return &row;
  }
  return nullptr;
}

class FleetRows {
 public:
  FleetRows(const Table& table, const Row& header, std::optional<DecimalMark> mark)
      : header_(header),
        rows_(std::span(table.rows).subspan(&header - table.rows.data() + 1)),
        numbers_(table.separator, mark) {
    fleet_.name = table.name;
    for (std::int32_t column = 0; column < count_of(header.cells); ++column) {
      const Field field = field_of(header.cells[column].text);
      if (field == Field::note || !columns_.emplace(field, column).second) kept_.push_back(column);
      for (const Row& row : rows_) {
        if (field > Field::id) numbers_.learn_from(row.at(column));
      }
    }
  }

  Fleet read() {
    for (const Row& row : rows_) {
      if (is_among(plain_words(row.at(0).text), "total|sum|summe|gesamt")) continue;
      refuse_unmodelled(row);
      const std::int32_t count = count_in(row);
      if (count != 0) add(vehicle_in(row), count);
    }
    if (fleet_.vehicles.empty())
      throw InputError(place(header_), "there are no vehicles below the header", "Add a row for each type.");
    if (!columns_.contains(Field::count))
      fleet_.notes.push_back({"The fleet has no column of counts, so each row is one vehicle."});
    std::vector<std::string> headers;
    for (const std::int32_t column : kept_) {
      if (!header_.at(column).text.empty()) headers.push_back(header_.at(column).text);
    }
    if (!headers.empty())
      fleet_.notes.push_back(
          {"Of the fleet, kept as notes and not used for planning: " + some_in_quotes(headers, 12) + "."});
    return std::move(fleet_);
  }

 private:
  static constexpr std::int32_t unlimited = -1;

  [[nodiscard]] std::int32_t column_of(Field field) const {
    return columns_.contains(field) ? columns_.at(field) : -1;
  }
  [[nodiscard]] const Cell& cell(const Row& row, Field field) const { return row.at(column_of(field)); }
  [[nodiscard]] bool has(const Row& row, Field field) const { return !is_blank(cell(row, field)); }
  [[nodiscard]] std::string place(const Row& row) const {
    return (fleet_.name.empty() ? "" : in_quotes(fleet_.name) + ", ") + row.place();
  }
  [[nodiscard]] std::string place(const Row& row, Field field) const {
    return place(row) + ", " + in_quotes(cell(header_, field).text);
  }

  // In `unit`, which the first number that names one sets for all.
  double amount(const Row& row, Field field, const Cell& part, std::string& unit,
                double (*factor)(std::string_view)) {
    Measured measured = numbers_.read(part, place(row, field));
    if (measured.unit.empty()) measured.unit = terms_of(cell(header_, field).text).unit;
    if (measured.unit.empty()) return measured.value;
    if (factor(measured.unit) == 0)
      throw InputError(place(row, field), "it is in " + measured.unit,
                       "Give a length in cm or m, and a weight in kg or t.");
    if (unit.empty()) unit = measured.unit;
    return std::round(measured.value * factor(measured.unit) / factor(unit) * thousandths) / thousandths;
  }

  Length side(const Row& row, Field field, const Cell& part) {
    return to_length(amount(row, field, part, fleet_.unit, millimetres_in), place(row, field));
  }

  // A price may have its currency beside it.
  [[nodiscard]] double number(const Row& row, Field field) const {
    Cell bare = cell(row, field);
    bare.unit.clear();
    for (const char* currency : {"€", "£", "$"}) bare.text = trimmed(replace_all(bare.text, currency, ""));
    return numbers_.read(bare, place(row, field)).value;
  }

  void refuse_unmodelled(const Row& row) const {
    const std::string header = plain_words(cell(header_, Field::unmodelled).text);
    const std::string& text = cell(row, Field::unmodelled).text;
    const bool of_depots = has_text(header, "depot");
    const bool of_breaks = has_text(header, "break");
    const bool harmless = of_depots ? text == cell(rows_.front(), Field::unmodelled).text
                                    : text == "0" || (!of_breaks && text == "1");
    if (harmless || !has(row, Field::unmodelled)) return;
    throw InputError(place(row, Field::unmodelled),
                     std::string("hazroute does not model ") + (of_depots   ? "several depots"
                                                                : of_breaks ? "breaks"
                                                                            : "several trips a vehicle"),
                     "Remove the column to plan without that.");
  }

  [[nodiscard]] std::int32_t count_in(const Row& row) const {
    if (!columns_.contains(Field::count)) return 1;
    const Cell& count = cell(row, Field::count);
    if (sets_no_limit(count) || plain_words(count.text) == "unlimited") return unlimited;
    return static_cast<std::int32_t>(
        to_whole(number(row, Field::count), 0, 1'000'000, place(row, Field::count)));
  }

  // Without a unit, no shift is of a few minutes, and none of hundreds of hours.
  double shift_in(const Row& row) {
    const Cell& shift = cell(row, Field::shift);
    if (parse_hours(shift.text)) {
      throw InputError(place(row, Field::shift), "a type of vehicle has no hours of its own",
                       "Give the shift's length, like 9 h, and the hours in the depot's row.");
    }
    double unit = minutes_in_header(cell(header_, Field::shift).text);
    const bool guessed = unit == 0 && shift.unit.empty() && parse_number(shift.text);
    if (unit == 0) unit = parse_duration(shift.text, 1) <= 24 ? 60 : 1;
    const std::optional<double> minutes = parse_duration(shift.text + shift.unit, unit);
    if (!minutes)
      throw InputError(place(row, Field::shift), in_quotes(shift.text) + " is no duration",
                       "Write it like 9 h or 540 min.");
    if (guessed)
      fleet_.notes.push_back({"The shift of " + place(row) + " is read as " + duration_text(*minutes) + "."});
    return *minutes;
  }

  void read_floor(const Row& row, Vehicle& vehicle) {
    if (has(row, Field::width) || has(row, Field::length)) {
      if (column_of(Field::width) < 0 || column_of(Field::length) < 0)
        throw InputError(place(header_), "the floor has only one of its sides",
                         "Give both a width and a length.");
      vehicle.width = side(row, Field::width, cell(row, Field::width));
      vehicle.length = side(row, Field::length, cell(row, Field::length));
    } else if (const std::optional<std::array<Cell, 2>> sides = sides_of(cell(row, Field::size))) {
      // No floor is wider than it is long.
      const std::array both{side(row, Field::size, (*sides)[0]), side(row, Field::size, (*sides)[1])};
      vehicle.width = std::min(both[0], both[1]);
      vehicle.length = std::max(both[0], both[1]);
    }
  }

  Vehicle vehicle_in(const Row& row) {
    Vehicle vehicle{.id = cell(row, Field::id).text + cell(row, Field::id).unit};
    if (vehicle.id.empty()) vehicle.id = "type " + std::to_string(fleet_.vehicles.size() + 1);
    read_floor(row, vehicle);
    if (column_of(Field::capacity) < 0)
      throw InputError(place(header_), "no column gives the capacity as a weight",
                       "Add one, like Payload (kg).");
    vehicle.capacity =
        to_load(amount(row, Field::capacity, cell(row, Field::capacity), fleet_.weight_unit, kilograms_in),
                place(row, Field::capacity));
    if (has(row, Field::fixed_cost)) vehicle.fixed_cost = number(row, Field::fixed_cost);
    if (has(row, Field::distance_cost)) vehicle.distance_cost = number(row, Field::distance_cost);
    if (has(row, Field::shift)) vehicle.max_duration = shift_in(row);
    if (has(row, Field::range)) vehicle.max_distance = number(row, Field::range);
    if (has(row, Field::points))
      vehicle.max_points = static_cast<std::int32_t>(
          to_whole(number(row, Field::points), 0, 1'000'000, place(row, Field::points)));
    for (const Field field : {Field::distance_cost, Field::range}) {
      const std::string unit = terms_of(cell(header_, field).text).unit;
      if (has(row, field) && is_among(unit, "m|km|mi")) fleet_.distance_unit = unit;
    }
    JsonObject notes;
    for (const std::int32_t column : kept_) {
      if (!row.at(column).text.empty())
        notes.add(header_.at(column).text + " (" + column_letters(column) + ")",
                  json_string(row.at(column).text));
    }
    if (!notes.empty()) {
      const JsonDocument document = parse_json(notes.on_one_line());
      vehicle.meta = Json(document).compact();
    }
    return vehicle;
  }

  // Rows that are alike but for their notes count as one type.
  void add(Vehicle vehicle, std::int32_t count) {
    for (Vehicle& known : fleet_.vehicles) {
      Vehicle twin = vehicle;
      twin.count = known.count;
      twin.meta = known.meta;
      if (twin != known) continue;
      known.count = known.count && count != unlimited
                        ? std::optional(std::min(*known.count + count, 1'000'000))
                        : std::nullopt;
      return;
    }
    if (count_of(fleet_.vehicles) == limits::vehicle_types)
      throw InputError(place(header_),
                       "there are more than " + std::to_string(limits::vehicle_types) + " types",
                       "Give equal vehicles one row and a count.");
    if (count != unlimited) vehicle.count = count;
    fleet_.vehicles.push_back(std::move(vehicle));
  }

  const Row& header_;
  std::span<const Row> rows_;
  CellNumbers numbers_;
  std::map<Field, std::int32_t> columns_;
  std::vector<std::int32_t> kept_;  // As notes.
  Fleet fleet_;
};

// Of the fleet's numbers into the round's unit. Where one of the two has none, it takes the other's, and says
// so.
double factor_between(const std::string& own, std::string& of_round, double (*size_of)(std::string_view),
                      const std::string& what, std::vector<Note>& notes) {
  if (own.empty() != of_round.empty()) {
    notes.push_back({(own.empty() ? "The fleet's " : "The round's ") + what +
                     " name no unit, and are taken to be in " + own + of_round + "."});
  }
  if (of_round.empty()) of_round = own;
  return own.empty() || size_of(of_round) == 0 ? 1 : size_of(own) / size_of(of_round);
}

}  // namespace

bool looks_like_fleet(const Table& table) { return fleet_header(table) != nullptr; }

std::vector<std::string> Fleet::ids() const {
  std::vector<std::string> all;
  for (const Vehicle& vehicle : vehicles) all.push_back(vehicle.id);
  return all;
}

Fleet read_fleet(const Table& table, std::optional<DecimalMark> mark) {
  const Row* header = fleet_header(table);
  if (header == nullptr)
    throw InputError("", "this is no table of vehicles",
                     "Give it a header like Type, Width, Length, Capacity, Count, and a row for each type.");
  return FleetRows(table, *header, mark).read();
}

std::vector<Note> set_fleet(Instance& instance, const Fleet& fleet) {
  std::vector<Note> notes = fleet.notes;
  const bool has_floors = fleet.vehicles.front().width > Length();
  const std::string unit = fleet.unit.empty() && !instance.unit.empty()
                               ? unit_of_real_floor(fleet.vehicles.front().width)
                               : fleet.unit;
  if (unit != fleet.unit) notes.push_back({"The fleet's floors name no unit, and look like " + unit + "."});
  const double sizes = has_floors ? factor_between(unit, instance.unit, millimetres_in, "sizes", notes) : 1;
  const double weights =
      factor_between(fleet.weight_unit, instance.weight_unit, kilograms_in, "weights", notes);
  const bool great_circles = instance.geometry == Geometry::geographic && instance.distances.empty();
  const std::string legs = great_circles ? "km" : instance.distance_unit;
  const double distances = fleet.distance_unit.empty() || legs.empty()
                               ? 1
                               : kilometres_in(fleet.distance_unit) / kilometres_in(legs);
  const auto scaled = [](auto amount, double factor) {
    return decltype(amount)(std::llround(static_cast<double>(amount.raw()) * factor));
  };
  instance.vehicles = fleet.vehicles;
  const bool priced = has_prices(instance);
  for (Vehicle& vehicle : instance.vehicles) {
    vehicle.width = scaled(vehicle.width, sizes);
    vehicle.length = scaled(vehicle.length, sizes);
    vehicle.capacity = scaled(vehicle.capacity, weights);
    if (vehicle.max_distance) *vehicle.max_distance *= distances;
    if (priced) vehicle.distance_cost /= distances;
  }
  return notes;
}

std::optional<Note> assume_speed(Instance& instance) {
  if (instance.day.speed || !has_times(instance)) return std::nullopt;
  const bool great_circles = instance.geometry == Geometry::geographic && instance.distances.empty();
  const std::string unit = great_circles || instance.distance_unit == "m" ? "km" : instance.distance_unit;
  if (!great_circles && instance.distance_unit == "m") instance.day.speed = 1000 * default_speed;
  return Note{"No speed is given, so vehicles drive 60 " + (unit.empty() ? "units" : unit) + " an hour" +
                  (instance.distances.empty() ? ", in straight lines." : "."),
              {Topic::speed}};
}

}  // namespace hazroute::sheet
