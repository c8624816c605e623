#include "features/editor/view/vehicle_form.hpp"

#include "features/editor/state/rule_edits.hpp"
#include "features/settings/view/problem_options.hpp"
#include "io/strings.hpp"
#include "model/decimal.hpp"
#include "state/typed_number.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

bool is_like(const Instance& instance, const VehiclePreset& preset) {
  const std::optional<FloorUnit> unit = floor_unit_named(instance.unit);
  const Vehicle& vehicle = instance.vehicle;
  return unit && vehicle.width == from_millimetres(preset.width_mm, *unit) &&
         vehicle.length == from_millimetres(preset.length_mm, *unit) &&
         vehicle.capacity == preset.capacity_kg;
}

void draw_presets(const Ui& ui, const Editing& editing, float width) {
  const Instance& instance = editing.workspace.instance();
  std::string_view shown = "custom";
  for (const VehiclePreset& preset : vehicle_presets())
    shown = is_like(instance, preset) ? preset.name : shown;
  row_label(ui, "Type", width);
  const Menu menu(ui, "vehicle", dropdown_button(ui, "Vehicle type", shown, width), 42);
  if (!menu) return;
  for (const VehiclePreset& preset : vehicle_presets()) {
    const std::string sizes = number_to_type(preset.width_mm / 1000) + " × " +
                              number_to_type(preset.length_mm / 1000) + " m · " +
                              number_to_type(to_units(preset.capacity_kg) / 1000) + " t";
    if (!menu_row(ui, preset.name, {.aside = sizes, .on = is_like(instance, preset)})) continue;
    editing.change("Change the vehicle", [&preset](Instance& edited) { apply_preset(edited, preset); });
  }
}

void draw_units(const Ui& ui, const Editing& editing) {
  const std::string& now = editing.workspace.instance().unit;
  const float width = ui.theme.space * 14;
  row_label(ui, "Unit of sizes", width);
  if (const Menu menu(ui, "unit", dropdown_button(ui, "Unit of sizes", now.empty() ? "none" : now, width),
                      14);
      menu) {
    for (const FloorUnit unit : floor_units()) {
      if (!menu_row(ui, unit.name, {.on = unit.name == now})) continue;
      editing.change("Change the unit", [unit](Instance& edited) { set_unit(edited, unit); });
    }
  }
  row_help(ui, floor_unit_named(now) ? "Another unit converts every size."
                                     : "Presets need a unit. Choosing one leaves the numbers as they are.");
}

void draw_side(const Ui& ui, const Editing& editing, const char* label, Length Vehicle::*side) {
  const Instance& instance = editing.workspace.instance();
  const auto typed = field_row(ui, with_unit(label, instance.unit), to_text(instance.vehicle.*side));
  if (!typed) return;
  editing.change("Change the floor", [label, side, words = *typed](Instance& edited) {
    const Length size = typed_length(label, words);
    // A floor needs both sides, and they are typed one after the other.
    if (edited.vehicle.width == Length()) edited.vehicle.width = edited.vehicle.length = size;
    edited.vehicle.*side = size;
  });
}

}  // namespace

void draw_vehicle_form(const Ui& ui, const Editing& editing) {
  const Subject& subject = editing.workspace.subject();
  const float wide = ui.theme.space * 26;
  draw_presets(ui, editing, wide);
  draw_side(ui, editing, "Floor width", &Vehicle::width);
  draw_side(ui, editing, "Floor length", &Vehicle::length);
  if (const auto typed = field_row(ui, with_unit("Capacity", subject.units.weight),
                                   to_text(subject.instance->vehicle.capacity))) {
    editing.change("Change the capacity", [words = *typed](Instance& edited) {
      edited.vehicle.capacity = typed_load("Capacity", words, Load(1));
    });
  }
  draw_units(ui, editing);
  section(ui, "Round");
  row_label(ui, "Name", wide);
  if (const auto typed = text_field(ui, "Name of the round", subject.title, wide);
      typed && !trimmed(*typed).empty()) {
    editing.change("Rename the round", [name = *typed](Instance& edited) { edited.name = trimmed(name); });
  }
  draw_problem_options(ui, editing.workspace, editing.shell, false);
}

}  // namespace hazroute::web
