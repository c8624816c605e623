#include "features/import/state/round_import.hpp"

#include <algorithm>

#include "analysis/split_customers.hpp"
#include "drawing/words.hpp"
#include "io/in_file.hpp"
#include "io/sheet/distance_table.hpp"
#include "io/strings.hpp"
#include "model/equipment.hpp"
#include "model/quote.hpp"
#include "model/validate.hpp"
#include "run/obstacles.hpp"

namespace hazroute::web {
namespace {

RealVehicle first_vehicle(const Instance& on_screen) {
  const Vehicle& vehicle = on_screen.vehicle;
  const std::optional<FloorUnit> unit = floor_unit_named(on_screen.unit);
  if (unit && vehicle.width > Length()) {
    return {to_units(vehicle.width) * unit->millimetres, to_units(vehicle.length) * unit->millimetres,
            vehicle.capacity};
  }
  const VehiclePreset& box_truck = vehicle_presets()[1];
  return {box_truck.width_mm, box_truck.length_mm, box_truck.capacity_kg};
}

// The one unit in which this is the size of a drum or a pallet. A 48 may be centimetres or inches.
std::string evident_unit(double size) {
  if (size >= 0.3 && size <= 1.5) return "m";
  if (size >= 55 && size <= 250) return "cm";
  return size >= 400 && size <= 3000 ? "mm" : "";
}

std::string place_key(const Instance& instance, CustomerIndex place) {
  return place == depot_index(instance) ? "" : instance.customers[place].id;
}

Point middle_of(const std::vector<Customer>& customers) {
  Point middle;
  for (const Customer& customer : customers) {
    middle.x += customer.position.x / static_cast<double>(customers.size());
    middle.y += customer.position.y / static_cast<double>(customers.size());
  }
  return middle;
}

}  // namespace

RoundImport::RoundImport(SheetFile file, const Instance& on_screen) : file_(std::move(file)) {
  answers_.sheet = sheet::sheets_with_rounds(file_.tables).front();
  if (table().rows.size() < 2 || std::none_of(table().rows.begin(), table().rows.end(),
                                              [](const sheet::Row& row) { return row.filled() > 1; })) {
    throw InputError(file_.name, "this is no table of customers",
                     "Give a header and one row per item, as in the spreadsheet template.");
  }
  answers_.vehicle = first_vehicle(on_screen);
  answers_.rules = rules_to_choose_from(&on_screen);
  refresh();
}

void RoundImport::answer(ImportAnswers answers) {
  if (answers.round.unit != answers_.round.unit) answers.rules.safety_distance.reset();
  answers_ = std::move(answers);
  refresh();
}

void RoundImport::choose_sheet(std::size_t sheet) {
  answers_.sheet = sheet;
  answers_.round = {};
  answers_.positions.clear();
  refresh();
}

void RoundImport::set_role(std::int32_t column, sheet::Role role) {
  const sheet::Role before = preview_.columns.list[column].role;
  if (before != sheet::Role::other) answers_.round.columns[before] = std::nullopt;
  if (role != sheet::Role::other) answers_.round.columns[role] = column;
  refresh();
}

void RoundImport::answer_as_a_script() {
  answers_.service = Service::delivery;
  answers_.rotation = false;
  answers_.unloading_order = false;
  const std::vector<RulesOption>& options = answers_.rules.options;
  for (std::int32_t index = count_of(options) - 2; index >= 0 && !preview_.instance; --index) {
    if (!is_among(options[index].rules.id, "|us-highway")) continue;
    answers_.rules.choose(index);
    refresh();
  }
}

void RoundImport::refresh() {
  preview_ = {};
  try {
    read();
    finish();
  } catch (const InputError& error) {
    const auto* question = dynamic_cast<const Question*>(&error);
    if (question != nullptr) preview_.topic = question->topic();
    preview_.question = error.what();
    preview_.faulty = true;
  }
  draw_up_map();
}

void RoundImport::read_sheet() {
  preview_.columns = sheet::find_columns(table(), answers_.round.columns);
  sheet::RoundChoices choices = answers_.round;
  choices.weight_unit = "kg";
  choices.unit_for_load_units = "cm";
  sheet::Round round = sheet::read_round(table(), choices);
  const bool unnamed = choices.unit.empty() && round.typical_size > 0;
  if (unnamed) choices.unit = evident_unit(round.typical_size);
  if (unnamed && !choices.unit.empty()) round = sheet::read_round(table(), choices);
  const bool unit_known = !unnamed || !choices.unit.empty();
  reading_ = SheetReading{answers_.sheet, answers_.round, preview_.columns, std::move(round), unit_known};
}

void RoundImport::read() {
  if (!reading_ || reading_->sheet != answers_.sheet || reading_->choices != answers_.round) read_sheet();
  preview_.columns = reading_->columns;
  sheet::Round round = reading_->round;
  Instance& instance = round.instance;
  if (instance.unit.empty()) instance.unit = "cm";
  if (reading_->unit_known) preview_.unit = instance.unit;

  const FloorUnit unit = floor_unit_named(instance.unit).value_or(floor_units().front());
  const RealVehicle& vehicle = answers_.vehicle;
  instance.vehicle = {from_millimetres(vehicle.width_mm, unit), from_millimetres(vehicle.length_mm, unit),
                      vehicle.capacity_kg, vehicle.count};
  instance.name = file_.name.empty() ? "Pasted round" : file_stem(file_.name);
  instance.service = answers_.service.value_or(Service::delivery);
  instance.rotation = answers_.rotation;
  instance.unloading_order = answers_.unloading_order;
  place(round);
  preview_.rules = preview_rules(instance, answers_.rules);
  preview_.round = std::move(round);
}

void RoundImport::place(sheet::Round& round) {
  Instance& instance = round.instance;
  if (instance.geometry == Geometry::none) {
    if (answers_.distances) return;
    instance.geometry = Geometry::planar;
  }
  for (const CustomerIndex index : round.unplaced) {
    const std::string key = place_key(instance, index);
    if (answers_.positions.contains(key)) {
      (key.empty() ? instance.depot.position : instance.customers[index].position) =
          answers_.positions.at(key);
    } else {
      preview_.unplaced.insert(key.empty() ? preview_.unplaced.begin() : preview_.unplaced.end(), key);
    }
  }
}

void RoundImport::finish() {
  const auto ask = [this](std::string question) { preview_.question = std::move(question); };
  std::vector<double> distances;
  if (const std::shared_ptr<const SheetFile>& file = answers_.distances) {
    distances = in_file(file->name, [&] {
      return sheet::read_distance_table(sheet::sheet_with_distances(file->tables), preview_.round->instance,
                                        answers_.round.decimal_mark).values;
    });
  }
  if (preview_.unit.empty()) return ask("In which unit are the sizes?");
  if (!preview_.unplaced.empty()) {
    const std::string& next = preview_.unplaced.front();
    return ask("Click the map where " + (next.empty() ? "the depot" : in_quotes(next)) + " is.");
  }
  if (!answers_.service) return ask("Collect or deliver?");
  if (!preview_.rules.applied) return ask(preview_.rules.question);
  Instance instance = preview_.rules.applied->instance;
  instance.distances = std::move(distances);
  validate(instance);
  try {
    check_obstacles(instance, Cargo(instance));
  } catch (const InputError& obstacle) {
    if (!every_item_fits(instance)) throw;
    preview_.split_reason = obstacle.place() + ": " + obstacle.cause() + ".";
  }
  if (const std::optional<std::string> shortfall = fleet_shortfall(instance)) {
    preview_.faulty = true;
    return ask(*shortfall);
  }
  preview_.instance = std::move(instance);
}

void RoundImport::draw_up_map() {
  map_.reset();
  if (!preview_.round || preview_.round->instance.geometry == Geometry::none) return;
  const Instance& whole = preview_.round->instance;
  std::vector<std::string> unplaced = preview_.unplaced;
  std::sort(unplaced.begin(), unplaced.end());
  const auto is_placed = [&](const std::string& key) {
    return !std::binary_search(unplaced.begin(), unplaced.end(), key);
  };
  Instance shown{.geometry = whole.geometry, .depot = whole.depot};
  for (const Customer& customer : whole.customers) {
    if (is_placed(customer.id)) shown.customers.push_back({customer.id, customer.position});
  }
  if (!is_placed("")) shown.depot.position = middle_of(shown.customers);
  map_ = std::make_shared<Instance>(std::move(shown));
}

std::string round_facts(const Instance& instance) {
  std::int64_t items = 0;
  Load weight;
  for (const Customer& customer : instance.customers) {
    items += count_of(customer.items);
    weight += customer.demand;
  }
  return drawing::count_words(count_of(instance.customers), "customer") + " · " +
         drawing::count_words(items, "item") + " · " + drawing::weight_words(weight, {.weight = "kg"});
}

}  // namespace hazroute::web
