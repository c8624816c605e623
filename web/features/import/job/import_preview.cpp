#include "features/import/job/import_preview.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/split_customers.hpp"
#include "drawing/words.hpp"
#include "hazards/points.hpp"
#include "io/in_file.hpp"
#include "io/sheet/distance_table.hpp"
#include "io/sheet/fleet_table.hpp"
#include "io/sheet/measures.hpp"
#include "io/sheet/positions.hpp"
#include "io/sheet/road_distances.hpp"
#include "model/equipment.hpp"
#include "model/fleet.hpp"
#include "model/timetable.hpp"
#include "model/validate.hpp"
#include "run/obstacles.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::web {
namespace {

// The one unit in which this is the size of a drum or a pallet. A 48 may be centimetres or inches.
std::string evident_unit(double size) {
  if (size >= 0.3 && size <= 1.5) return "m";
  if (size >= 55 && size <= 250) return "cm";
  return size >= 400 && size <= 3000 ? "mm" : "";
}

std::string round_facts(const Instance& instance) {
  std::int64_t items = 0;
  Load weight;
  for (const Customer& customer : instance.customers) {
    items += count_of(customer.items);
    weight += customer.demand;
  }
  return drawing::count_words(count_of(instance.customers), "customer") + " · " +
         drawing::count_words(items, "item") + " · " +
         drawing::weight_words(weight, drawing::units_of(instance));
}

std::vector<ColumnPreview> first_cells(const sheet::Table& table, const sheet::Columns& columns) {
  constexpr std::size_t rows_shown = 3;
  const std::span<const sheet::Row> rows = rows_below_header(table, columns);
  std::vector<ColumnPreview> shown;
  for (const sheet::Column& column : columns.list) {
    ColumnPreview preview{column.header, column.role};
    for (const sheet::Row& row : rows.first(std::min(rows.size(), rows_shown)))
      preview.cells.emplace_back(start_of(row.at(count_of(shown)).text, 200));
    shown.push_back(std::move(preview));
  }
  return shown;
}

std::shared_ptr<const Instance> map_of(const sheet::Round& round) {
  const Instance& whole = round.instance;
  if (whole.geometry == Geometry::none) return nullptr;
  const auto is_placed = [&](CustomerIndex place) {
    return !std::binary_search(round.unplaced.begin(), round.unplaced.end(), place);
  };
  Instance shown{.geometry = whole.geometry, .depot = whole.depot};
  for (CustomerIndex index = 0; index < depot_index(whole); ++index) {
    if (is_placed(index))
      shown.customers.push_back({whole.customers[index].id, whole.customers[index].position});
  }
  if (!is_placed(depot_index(whole))) {
    shown.depot.position = {};
    for (const Customer& customer : shown.customers) {
      shown.depot.position.x += customer.position.x / static_cast<double>(shown.customers.size());
      shown.depot.position.y += customer.position.y / static_cast<double>(shown.customers.size());
    }
  }
  return std::make_shared<Instance>(std::move(shown));
}

Vehicle in_units_of(const Instance& instance, const RealVehicle& vehicle) {
  const FloorUnit unit = floor_unit_named(instance.unit).value_or(floor_units().front());
  return {.width = from_millimetres(vehicle.width_mm, unit),
          .length = from_millimetres(vehicle.length_mm, unit),
          .capacity = Load(
              std::llround(vehicle.capacity_kg / sheet::kilograms_in(instance.weight_unit) * thousandths)),
          .count = vehicle.count,
          .id = vehicle.name};
}

// "2 × 7.5 t: 240 × 610 cm, 2,700 kg, 9 h"
std::string type_facts(const Instance& instance, const Vehicle& vehicle) {
  return (vehicle.count ? std::to_string(*vehicle.count) + " × " : "") + vehicle.id + ": " +
         drawing::size_words(instance, vehicle.width, vehicle.length) + ", " +
         drawing::weight_words(vehicle.capacity, drawing::units_of(instance)) +
         (vehicle.max_duration ? ", " + duration_text(*vehicle.max_duration) : "");
}

class Previewer {
 public:
  Previewer(const SheetFile& file, const ImportAnswers& answers) : file_(file), answers_(answers) {}

  ImportPreview run() {
    try {
      read_sheet();
      add_transport();
      place();
      finish();
    } catch (const InputError& error) {
      preview_.question = error.what();
      preview_.faulty = true;
    }
    preview_.notes = std::move(round_.remarks.notes);
    return std::move(preview_);
  }

 private:
  void read_sheet() {
    const sheet::RoundTable table(file_.tables, answers_.tables);
    sheet::RoundChoices choices = answers_.round;
    choices.prefer_kilograms = true;
    choices.unit_for_load_units = "cm";
    choices.under_rules = answers_.rules.chosen && !answers_.rules.rules()->classes.empty();
    const auto vehicles = std::find_if(file_.tables.begin(), file_.tables.end(), sheet::looks_like_fleet);
    const std::string fleet_sheet = vehicles != file_.tables.end() ? vehicles->name : "";
    preview_.reading.fleet_sheet = fleet_sheet;
    if (!fleet_sheet.empty() && answers_.own_fleet)
      fleet_ = sheet::read_fleet(*vehicles, choices.decimal_mark);
    for (const RealVehicle& vehicle : answers_.vehicles) {
      if (!vehicle.name.empty()) choices.vehicle_types.push_back(vehicle.name);
    }
    if (fleet_) choices.vehicle_types = fleet_->ids();
    round_ = sheet::attempt_round(table, choices);
    const bool unnamed = choices.unit.empty() && round_.typical_size > 0;
    if (unnamed) choices.unit = evident_unit(round_.typical_size);
    if (unnamed && !choices.unit.empty()) {
      // The numbers stay as they are, unless others had to be converted to go with them.
      if (!round_.instance.unit.empty()) round_ = sheet::attempt_round(table, choices);
      round_.instance.unit = choices.unit;
      round_.remarks.note("Sizes without a unit look like " + choices.unit + ".", {Topic::unit});
    }
    Instance& instance = round_.instance;
    if (instance.unit.empty()) instance.unit = "cm";
    if (instance.weight_unit.empty()) instance.weight_unit = "kg";
    const auto roads = std::find_if(file_.tables.begin(), file_.tables.end(), sheet::looks_like_distances);
    preview_.reading = {
        .orders = table.orders(),
        .joins = table.joins(),
        .columns = first_cells(table.table(), round_.columns),
        .facts = round_.remarks.queries.empty() ? round_facts(instance) : "",
        .unit = unnamed && choices.unit.empty() ? "" : instance.unit,
        .weight_unit = instance.weight_unit,
        .weight_per_row = round_.weight_per_row,
        .depot = round_.has_depot_row ? std::optional(instance.depot.name) : std::nullopt,
        .depot_candidates = round_.depot_candidates,
        .has_positions = round_.columns.has_positions(),
        .has_categories = round_.columns.has(sheet::Role::transport_category),
        .has_times = has_times(instance),
        .fleet_sheet = fleet_sheet,
        .distance_sheet = roads != file_.tables.end() && file_.tables.size() > 1 ? roads->name : ""};
  }

  void add_fleet() {
    Instance& instance = round_.instance;
    if (fleet_) {
      for (sheet::Note& note : sheet::set_fleet(instance, *fleet_))
        round_.remarks.notes.push_back(std::move(note));
    } else {
      instance.vehicles.clear();
      for (const RealVehicle& vehicle : answers_.vehicles)
        instance.vehicles.push_back(in_units_of(instance, vehicle));
    }
    for (Vehicle& vehicle : instance.vehicles) {
      if (!vehicle.max_duration) vehicle.max_duration = answers_.shift;
      if (answers_.within_points && preview_.reading.has_categories && !vehicle.max_points)
        vehicle.max_points = adr_points_limit;
      if (fleet_) preview_.reading.fleet.push_back(type_facts(instance, vehicle));
    }
    preview_.reading.has_times = has_times(instance);
  }

  void add_speed() {
    Instance& instance = round_.instance;
    if (answers_.speed)
      instance.day.speed = *answers_.speed * (drawing::units_of(instance).distance == "m" ? 1000 : 1);
    if (std::optional<sheet::Note> note = sheet::assume_speed(instance))
      round_.remarks.notes.push_back(std::move(*note));
  }

  void add_transport() {
    Instance& instance = round_.instance;
    instance.name = file_.name.empty() ? "Pasted round" : file_stem(file_.name);
    instance.service = answers_.service.value_or(Service::delivery);
    instance.rotation = answers_.rotation && !answers_.by_script;
    instance.unloading_order = answers_.unloading_order && !answers_.by_script;
  }

  // Takes the positions that the visitor has clicked, and lists those still to come.
  void place() {
    Instance& instance = round_.instance;
    if (instance.customers.empty()) return;
    if (answers_.distances && (instance.geometry == Geometry::none || answers_.by_script))
      return sheet::drop_partial_positions(round_);
    if (answers_.by_script) return sheet::ask_for_positions(round_);
    if (!round_.remarks.queries.empty()) return;
    if (instance.geometry == Geometry::none) instance.geometry = Geometry::planar;
    const std::vector<CustomerIndex> missing = std::exchange(round_.unplaced, {});
    for (const CustomerIndex index : missing) {
      const std::string key = index == depot_index(instance) ? "" : instance.customers[index].id;
      if (answers_.positions.contains(key)) {
        (key.empty() ? instance.depot.position : instance.customers[index].position) =
            answers_.positions.at(key);
      } else {
        round_.unplaced.push_back(index);
        preview_.unplaced.insert(key.empty() ? preview_.unplaced.begin() : preview_.unplaced.end(), key);
      }
    }
    preview_.map = map_of(round_);
  }

  void add_distances() {
    const SheetFile& file = *answers_.distances;
    round_.remarks.attempt([&] {
      const sheet::RoadChoices choices{answers_.round.decimal_mark, answers_.distance_unit};
      for (sheet::Note& note : sheet::set_road_distances(
               round_.instance, sheet::sheet_with_distances(file.tables), choices, round_.ids))
        round_.remarks.notes.push_back(std::move(note));
      preview_.reading.distance_unit = round_.instance.distance_unit;
    });
  }

  // Empty once nothing is left to ask.
  [[nodiscard]] std::string next_question() const {
    if (preview_.reading.unit.empty()) return "In which unit are the sizes?";
    if (!preview_.unplaced.empty()) {
      const std::string addresses = sheet::addresses_only(round_.columns);
      if (!addresses.empty() && answers_.positions.empty())
        return sheet::as_sentence(addresses) +
               ". Add latitudes and longitudes to it, add road distances, or click the map.";
      const std::string& next = preview_.unplaced.front();
      return "Click the map where " + (next.empty() ? "the depot" : in_quotes(next)) + " is.";
    }
    if (!answers_.service && !answers_.by_script) return "Collect or deliver?";
    return preview_.rules.question;
  }

  void finish() {
    std::vector<sheet::Query>& queries = round_.remarks.queries;
    if (queries.empty() && round_.unplaced.empty()) sheet::note_odd_positions(round_);
    if (queries.empty() && answers_.distances) add_distances();
    add_fleet();
    add_speed();
    preview_.rules = preview_rules(std::move(round_.instance), answers_.rules);
    std::optional<Instance> instance;
    if (preview_.rules.applied) instance = std::exchange(preview_.rules.applied->instance, {});
    if (answers_.rules.chosen) preview_.rules_name = answers_.rules.rules()->name;
    preview_.queries = worded(queries, control_hint);
    if (!queries.empty()) {
      if (answers_.by_script && preview_.reading.unit.empty())
        round_.remarks.ask({"", "the sizes have no unit", "Name it in their header."});
      throw sheet::refusal(queries);
    }
    preview_.question = next_question();
    if (preview_.question.empty() && instance) accept(std::move(*instance));
  }

  void accept(Instance instance) {
    validate(instance);
    try {
      check_obstacles(instance, Cargo(instance));
    } catch (const InputError& obstacle) {
      if (!splitting_may_help(instance, obstacle.what())) throw;
      preview_.split_reason = obstacle.place() + ": " + obstacle.cause() + ".";
    }
    // With day rules the plan names the sites that are left over, which is worth more.
    if (const std::optional<std::string> shortfall = fleet_shortfall(instance);
        shortfall && !has_day_rules(instance)) {
      preview_.faulty = true;
      preview_.question = *shortfall;
    } else {
      preview_.instance = std::move(instance);
    }
  }

  const SheetFile& file_;
  const ImportAnswers& answers_;
  sheet::Round round_;
  std::optional<sheet::Fleet> fleet_;
  ImportPreview preview_;
};

}  // namespace

ImportPreview preview_of(const SheetFile& file, const ImportAnswers& answers) {
  ImportPreview preview = Previewer(file, answers).run();
  if (!answers.by_script || preview.rules.question.empty()) return preview;
  ImportAnswers with_rules = answers;
  const std::vector<RulesOption>& options = answers.rules.options;
  for (std::int32_t index = count_of(options) - 2; index >= 0 && !preview.instance; --index) {
    if (!is_among(options[index].rules.id, "|us-highway") && options[index].label != on_screen_label)
      continue;
    with_rules.rules.choose(index);
    preview = Previewer(file, with_rules).run();
  }
  return preview;
}

std::string control_hint(const sheet::Answer& answer) {
  switch (answer.topic.value_or(Topic::positions)) {
    case Topic::sheet:
      return "Use the menu Sheet.";
    case Topic::column:
      return "Use the menu above a column.";
    case Topic::decimal_mark:
      return "Use Decimal mark.";
    case Topic::speed:
      return "Use Speed.";
    case Topic::depot_row:
      return "Use the menu Depot.";
    default:
      return "";
  }
}

}  // namespace hazroute::web
