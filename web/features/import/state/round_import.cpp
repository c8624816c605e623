#include "features/import/state/round_import.hpp"

#include <algorithm>

#include "io/sheet/measures.hpp"
#include "model/equipment.hpp"
#include "model/fleet.hpp"

namespace hazroute::web {
namespace {

RealVehicle first_vehicle(const Instance& on_screen) {
  const Vehicle& vehicle = roomiest_vehicle(on_screen);
  const std::optional<FloorUnit> unit = floor_unit_named(on_screen.unit);
  if (unit && vehicle.width > Length()) {
    const double kilograms = sheet::kilograms_in(on_screen.weight_unit);
    return {to_units(vehicle.width) * unit->millimetres, to_units(vehicle.length) * unit->millimetres,
            to_units(vehicle.capacity) * (kilograms > 0 ? kilograms : 1)};
  }
  const VehiclePreset& box_truck = vehicle_presets()[1];
  return {box_truck.width_mm, box_truck.length_mm, to_units(box_truck.capacity_kg)};
}

}  // namespace

ImportAnswers first_answers(const Instance& on_screen) {
  return {.vehicles = {first_vehicle(on_screen)}, .rules = rules_to_choose_from(&on_screen)};
}

RoundImport::RoundImport(SheetFile file, ImportAnswers answers)
    : file_(std::make_shared<SheetFile>(std::move(file))), answers_(std::move(answers)) {
  const std::vector<sheet::Row>& rows = file_->tables[sheet::sheets_with_rounds(file_->tables).front()].rows;
  if (rows.size() < 2 ||
      std::none_of(rows.begin(), rows.end(), [](const sheet::Row& row) { return row.filled() > 1; })) {
    throw InputError(file_->name, "this is no table of customers",
                     "Give a header and one row per item, as in the spreadsheet template.");
  }
  refresh();
}

bool RoundImport::is_large() const {
  constexpr std::size_t most_cells_in_place = 4000;
  std::size_t cells = 0;
  for (const SheetFile* file : {file_.get(), answers_.distances.get()}) {
    if (file == nullptr) continue;
    for (const sheet::Table& table : file->tables) {
      for (const sheet::Row& row : table.rows) cells += row.cells.size();
    }
  }
  return cells > most_cells_in_place;
}

void RoundImport::refresh() {
  if (!is_large()) preview_ = preview_of(*file_, answers_);
}

void RoundImport::answer(ImportAnswers answers) {
  if (answers.round.unit != answers_.round.unit) answers.rules.safety_distance.reset();
  answers_ = std::move(answers);
  refresh();
}

void RoundImport::set_role(std::int32_t column, sheet::Role role) {
  sheet::ColumnChoices& choices = answers_.round.columns;
  // To take a column's role away says that the sheet has none, though other signs of hazards stay in doubt.
  const sheet::Role before = preview_.reading.columns[column].role;
  if (!is_shared(before) && before != sheet::Role::hazard_class && before != sheet::Role::weight)
    choices.absent.insert(before);
  choices.absent.erase(role);
  choices.give(column, role);
  refresh();
}

void RoundImport::choose_sheet(std::size_t sheet) {
  answers_.tables = {sheet};
  answers_.round = {};
  answers_.positions.clear();
  refresh();
}

void RoundImport::choose_keys(const sheet::JoinKeys& keys) {
  std::erase_if(answers_.tables.keys, [&](const sheet::JoinKeys& one) { return one.other == keys.other; });
  answers_.tables.keys.push_back(keys);
  answers_.round.columns = {};
  refresh();
}

void RoundImport::add_tables(SheetFile more) {
  SheetFile all = *file_;
  // A corrected file replaces its earlier self.
  std::erase_if(all.tables, [&](const sheet::Table& table) {
    return std::any_of(more.tables.begin(), more.tables.end(), [&](const sheet::Table& one) {
      return one.name == table.name && !more.name.empty() && table.separator != 0;
    });
  });
  sheet::add_tables(all.tables, std::move(more.tables), more.name);
  file_ = std::make_shared<SheetFile>(std::move(all));
  answers_.tables.orders.reset();
  answers_.round.columns = {};
  answers_.positions.clear();
  refresh();
}

void RoundImport::use_distances(std::shared_ptr<const SheetFile> distances) {
  answers_.distances = std::move(distances);
  answers_.distance_unit.reset();
  refresh();
}

}  // namespace hazroute::web
