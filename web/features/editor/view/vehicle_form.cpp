#include "features/editor/view/vehicle_form.hpp"

#include "drawing/words.hpp"
#include "features/editor/state/item_edits.hpp"
#include "features/editor/state/rule_edits.hpp"
#include "features/settings/view/problem_options.hpp"
#include "hazards/points.hpp"
#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "state/typed_number.hpp"
#include "text/strings.hpp"
#include "views/controls.hpp"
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
         vehicle.capacity == preset_capacity(instance, preset);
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
  const std::string& now = shown_unit_of(editing.workspace.instance());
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
  row_help(ui, floor_unit_named(now) ? "Another unit shows the same sizes in it."
                                     : "Presets need a unit. Choosing one leaves the numbers as they are.");
}

// These name what the numbers are in, and convert nothing.
void draw_named_unit(const Ui& ui, const Editing& editing, const char* label, std::string Instance::*field,
                     std::initializer_list<const char*> units) {
  const std::string& now = editing.workspace.instance().*field;
  const float width = ui.theme.space * 14;
  row_label(ui, label, width);
  const Menu menu(ui, label, dropdown_button(ui, label, now.empty() ? "not known" : now, width), 14);
  if (!menu) return;
  for (const char* unit : units) {
    if (!menu_row(ui, unit, {.on = unit == now})) continue;
    editing.change("Name a unit", [field, unit](Instance& edited) { edited.*field = unit; });
  }
}

void draw_points_limit(const Ui& ui, const Editing& editing) {
  const Instance& instance = editing.workspace.instance();
  if (instance.classes.empty() && !counts_points(instance)) return;
  const std::int32_t limit = instance.vehicle.max_points.value_or(adr_points_limit);
  if (bool on = instance.vehicle.max_points.has_value();
      toggle(ui, "Keep within " + drawing::number_words(limit, 0) + " ADR points", on)) {
    editing.limit_points(on);
  }
  row_help(ui,
           "The exemption of ADR 1.1.3.6. Each dangerous item needs a transport category and a net quantity. "
           "Segregation still applies.");
}

void draw_side(const Ui& ui, const Editing& editing, const char* label, Length Vehicle::*side) {
  const Instance& instance = editing.workspace.instance();
  const auto typed = field_row(ui, with_unit(label, shown_unit_of(instance)),
                               to_text(shown_length(instance, instance.vehicle.*side)));
  if (!typed) return;
  editing.change("Change the floor", [label, side, words = *typed](Instance& edited) {
    const Length size = typed_size(edited, label, words);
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
  if (const auto typed = field_row(ui, with_unit("Capacity", subject.instance->weight_unit),
                                   to_text(subject.instance->vehicle.capacity))) {
    editing.change("Change the capacity", [words = *typed](Instance& edited) {
      edited.vehicle.capacity = typed_load("Capacity", words, Load(1));
    });
  }
  draw_points_limit(ui, editing);
  section(ui, "Units");
  draw_units(ui, editing);
  draw_named_unit(ui, editing, "Weights are in", &Instance::weight_unit, {"kg", "t", "lb"});
  if (subject.instance->geometry != Geometry::geographic || !subject.instance->distances.empty()) {
    draw_named_unit(ui, editing, "Distances are in", &Instance::distance_unit, {"km", "m", "mi"});
  }
  section(ui, "Round");
  row_label(ui, "Name", wide);
  if (const auto typed = text_field(ui, "Name of the round", subject.title, wide);
      typed && !trimmed(*typed).empty()) {
    editing.change("Rename the round", [name = *typed](Instance& edited) { edited.name = trimmed(name); });
  }
  draw_problem_options(ui, editing.workspace, editing.shell, false);
}

}  // namespace hazroute::web
