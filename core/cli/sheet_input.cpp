#include "cli/sheet_input.hpp"

#include <algorithm>

#include "cli/files.hpp"
#include "cli/hints.hpp"
#include "cli/rules_flags.hpp"
#include "cli/sheet_flags.hpp"
#include "cli/sizes.hpp"
#include "io/in_file.hpp"
#include "io/sheet/distance_table.hpp"
#include "io/sheet/hazard_cells.hpp"
#include "io/sheet/positions.hpp"
#include "io/sheet/road_distances.hpp"
#include "model/decimal.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::cli {
namespace {

std::vector<sheet::Table> tables_in(const Source& source) {
  return in_file(source.name, [&] { return sheet::read_tables(source.bytes); });
}

std::vector<sheet::Table> all_tables(const Arguments& arguments, const Source& source) {
  std::vector<sheet::Table> tables;
  sheet::add_tables(tables, tables_in(source), source.name);
  for (const std::string& path : arguments.all("--places"))
    sheet::add_tables(tables, tables_in({path, read_input(path)}), path);
  return tables;
}

void settle_positions(const Arguments& arguments, sheet::Round& round) {
  Instance& instance = round.instance;
  if (const std::optional<Point> given = depot_numbers(arguments)) {
    instance.depot.position = instance.geometry == Geometry::geographic ? Point{given->y, given->x} : *given;
    std::erase(round.unplaced, depot_index(instance));
  }
  if (arguments.has("--distances")) {
    sheet::drop_partial_positions(round);
  } else {
    sheet::ask_for_positions(round);
  }
  if (round.unplaced.empty() && round.remarks.queries.empty()) sheet::note_odd_positions(round);
}

// The flags are in the sheet's units. A floor of 240 m is surely one of 240 cm beside sizes in metres.
void ask_about_vehicle(const Arguments& arguments, sheet::Round& round) {
  const Instance& instance = round.instance;
  const bool has_items = std::any_of(instance.customers.begin(), instance.customers.end(),
                                     [](const Customer& one) { return !one.items.empty(); });
  const std::optional<Floor> floor = floor_flag(arguments);
  const std::optional<Load> capacity = load_flag(arguments, "--capacity");
  std::vector<std::string> missing;
  if (has_items && !floor) missing.emplace_back("--floor WIDTHxLENGTH");
  if (!capacity) missing.emplace_back("--capacity N");
  if (!missing.empty())
    round.remarks.ask({"", "a spreadsheet holds no vehicle",
                       "Give " + joined(missing, " and ") + ". For several types, give --fleet FILE."});
  const std::string likely = floor ? unit_of_real_floor(floor->width) : "";
  if (!arguments.has("--unit") && !instance.unit.empty() && !likely.empty() && likely != instance.unit) {
    round.remarks.ask({"",
                       "the sizes are in " + instance.unit + ", but a floor " + to_text(floor->width) +
                           " wide looks like " + likely,
                       "Name the floor's unit."},
                      {Topic::unit});
  }
  const bool tonnes = instance.weight_unit == "t" && capacity > whole_load(200);
  if (!arguments.has("--weight-unit") && tonnes) {
    round.remarks.ask({"", "the weights are in t, but a capacity of " + to_text(*capacity) + " looks like kg",
                       "Name the capacity's unit."},
                      {Topic::weight_unit});
  }
}

void ask_about_points(const Arguments& arguments, sheet::Round& round) {
  if (!arguments.has("--max-points") || round.instance.classes.empty()) return;
  const auto ask = [&](sheet::Role role, const std::string& what) {
    round.remarks.ask({"", "--max-points needs " + what + ", but no column is recognised as that",
                       "Add one, or say which it is."},
                      {Topic::column, role});
  };
  if (!round.columns.offers(sheet::Role::transport_category))
    ask(sheet::Role::transport_category, "the transport category");
  if (sheet::net_quantity_role(round.columns) == sheet::Role::note &&
      !round.columns.offers(sheet::Role::net_quantity))
    ask(sheet::Role::net_quantity, "litres or net kilograms");
}

}  // namespace

sheet::Round read_sheet_input(const Arguments& arguments, const Source& source,
                              std::optional<sheet::Fleet>& fleet) {
  const std::vector<sheet::Table> tables = all_tables(arguments, source);
  const sheet::TableChoices chosen = table_choices(arguments, tables);
  const sheet::RoundTable table = in_file(source.name, [&] { return sheet::RoundTable(tables, chosen); });
  sheet::RoundChoices choices = round_choices(arguments, table);
  for (const sheet::Table& other : tables) {
    if (&other == &tables[table.orders()] || !sheet::looks_like_fleet(other)) continue;
    if (fleet || arguments.has("--capacity")) {
      tell("Not used: the fleet in " + in_quotes(other.name) + ", since another is given.");
    } else {
      fleet = in_file(source.name, [&] { return sheet::read_fleet(other, choices.decimal_mark); });
    }
  }
  if (fleet) choices.vehicle_types = fleet->ids();
  sheet::Round round = in_file(source.name, [&] { return sheet::attempt_round(table, choices); });
  if (!round.instance.customers.empty()) settle_positions(arguments, round);
  if (!fleet) ask_about_vehicle(arguments, round);
  ask_about_points(arguments, round);
  ask_about_classes(arguments, round.instance, round.remarks);

  const sheet::Hint hint = flag_hint(round.instance.geometry);
  const bool refused = !round.remarks.queries.empty();
  for (const sheet::Note& note : round.remarks.notes) {
    const bool explains_refusal = note.answer.topic == Topic::join || note.answer.topic == Topic::sheet ||
                                  note.answer.topic == Topic::hazard_class;
    if (!refused || explains_refusal) tell(worded(note, hint));
  }
  if (refused) in_file(source.name, [&] { throw sheet::refusal(round.remarks.queries, hint); });
  if (choices.unit.empty() && round.unit_assumed) tell_assumed_unit(round.instance.unit);
  round.instance.name = file_stem(source.name);
  return round;
}

void add_road_distances(const Arguments& arguments, const std::map<std::string, CustomerIndex>& ids,
                        Instance& instance) {
  const bool named = arguments.choice("--distance-unit", {"km", "m", "mi"}).has_value();
  const std::optional<std::string> unit = named ? arguments.text("--distance-unit") : std::nullopt;
  const std::optional<std::string> path = arguments.text("--distances");
  if (!path) {
    if (unit && instance.geometry == Geometry::geographic && instance.distances.empty() && *unit != "km")
      throw InputError("--distance-unit", "straight lines between degrees are in km", "Leave the flag out.");
    instance.distance_unit = unit.value_or(instance.distance_unit);
    return;
  }
  const std::vector<sheet::Table> tables = tables_in({*path, read_input(*path)});
  const sheet::RoadChoices choices{decimal_flag(arguments), unit};
  const std::vector<sheet::Note> notes = in_file(*path, [&] {
    return with_flag_hints([&] {
      return sheet::set_road_distances(instance, sheet::sheet_with_distances(tables), choices, ids);
    });
  });
  for (const sheet::Note& note : notes) tell(worded(note, flag_hint(instance.geometry)));
}

}  // namespace hazroute::cli
