#include "features/editor/view/vehicle_form.hpp"

#include "drawing/words.hpp"
#include "features/editor/state/fleet_edits.hpp"
#include "features/editor/state/item_edits.hpp"
#include "features/editor/view/day_form.hpp"
#include "features/settings/view/problem_options.hpp"
#include "hazards/points.hpp"
#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "model/fleet.hpp"
#include "platform/icons.hpp"
#include "state/typed_number.hpp"
#include "text/strings.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

bool is_like(const Instance& instance, TypeIndex type, const VehiclePreset& preset) {
  const std::optional<FloorUnit> unit = floor_unit_named(instance.unit);
  const Vehicle& vehicle = instance.vehicles[type];
  return unit && vehicle.width == from_millimetres(preset.width_mm, *unit) &&
         vehicle.length == from_millimetres(preset.length_mm, *unit) &&
         vehicle.capacity == preset_capacity(instance, preset, type);
}

void draw_presets(const Ui& ui, const Editing& editing, TypeIndex type, float width) {
  const Instance& instance = editing.workspace.instance();
  std::string_view shown = "custom";
  for (const VehiclePreset& preset : vehicle_presets())
    shown = is_like(instance, type, preset) ? preset.name : shown;
  row_label(ui, has_mixed_fleet(instance) ? "Size" : "Type", width);
  const Menu menu(ui, "vehicle", dropdown_button(ui, "Vehicle type", shown, width), 42);
  if (!menu) return;
  for (const VehiclePreset& preset : vehicle_presets()) {
    const std::string sizes = number_to_type(preset.width_mm / 1000) + " × " +
                              number_to_type(preset.length_mm / 1000) + " m · " +
                              number_to_type(to_units(preset.capacity_kg) / 1000) + " t";
    if (!menu_row(ui, preset.name, {.aside = sizes, .on = is_like(instance, type, preset)})) continue;
    editing.change("Change the vehicle",
                   [&preset, type](Instance& edited) { apply_preset(edited, preset, type); });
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

void draw_points_limit(const Ui& ui, const Editing& editing, TypeIndex type) {
  const Instance& instance = editing.workspace.instance();
  if (instance.classes.empty() && !counts_points(instance)) return;
  const std::int32_t limit = instance.vehicles[type].max_points.value_or(adr_points_limit);
  if (bool on = instance.vehicles[type].max_points.has_value();
      toggle(ui, "Keep within " + drawing::number_words(limit, 0) + " ADR points", on)) {
    editing.change("Change the limit on ADR points", [type, on](Instance& edited) {
      edited.vehicles[type].max_points = on ? std::optional(adr_points_limit) : std::nullopt;
    });
  }
  row_help(ui,
           "The exemption of ADR 1.1.3.6. Each dangerous item needs a transport category and a net quantity. "
           "Segregation still applies.");
}

void draw_side(const Ui& ui, const Editing& editing, TypeIndex type, const char* label,
               Length Vehicle::*side) {
  const Instance& instance = editing.workspace.instance();
  const auto typed = field_row(ui, with_unit(label, shown_unit_of(instance)),
                               to_text(shown_length(instance, instance.vehicles[type].*side)));
  if (!typed) return;
  editing.change("Change the floor", [type, label, side, words = *typed](Instance& edited) {
    set_side(edited, type, side, typed_size(edited, label, words));
  });
}

void draw_type_choice(const Ui& ui, const Editing& editing, TypeIndex& type, float width) {
  const std::vector<Vehicle>& fleet = editing.workspace.instance().vehicles;
  row_label(ui, "Type", width);
  if (const Menu menu(ui, "types", dropdown_button(ui, "Type of vehicle", fleet[type].id, width)); menu) {
    for (TypeIndex one = 0; one < count_of(fleet); ++one) {
      const std::string count = fleet[one].count ? std::to_string(*fleet[one].count) : "unlimited";
      if (menu_row(ui, fleet[one].id, {.aside = count, .on = one == type}))
        editing.shell.later([&type, one] { type = one; });
    }
  }
  row_label(ui, "Name", width);
  if (const auto typed = text_field(ui, "Name of the type", fleet[type].id, width))
    editing.change("Rename a type",
                   [type, name = *typed](Instance& edited) { rename_type(edited, type, name); });
  draw_vehicle_count(ui, editing.workspace, editing.shell, type, false);
}

void draw_type_buttons(const Ui& ui, const Editing& editing, TypeIndex& type) {
  const Instance& instance = editing.workspace.instance();
  if (button(ui, "Add a type of vehicle",
             {.icon = icon::plus, .hint = "With a floor, a capacity, a number and costs of its own."})) {
    editing.change("Add a type of vehicle", [like = type](Instance& edited) { add_type(edited, like); });
    editing.shell.later([&type, added = count_of(instance.vehicles)] { type = added; });
  }
  if (!has_mixed_fleet(instance)) return;
  ImGui::SameLine();
  if (icon_button(ui, icon::trash_o, "Delete this type"))
    editing.change("Delete " + instance.vehicles[type].id,
                   [gone = type](Instance& edited) { remove_type(edited, gone); });
}

}  // namespace

void draw_vehicle_form(const Ui& ui, const Editing& editing, TypeIndex& type) {
  const Subject& subject = editing.workspace.subject();
  const float wide = ui.theme.space * 26;
  type = std::min(type, count_of(subject.instance->vehicles) - 1);
  if (has_mixed_fleet(*subject.instance)) draw_type_choice(ui, editing, type, wide);
  draw_presets(ui, editing, type, wide);
  draw_side(ui, editing, type, "Floor width", &Vehicle::width);
  draw_side(ui, editing, type, "Floor length", &Vehicle::length);
  if (const auto typed = field_row(ui, with_unit("Capacity", subject.instance->weight_unit),
                                   to_text(subject.instance->vehicles[type].capacity))) {
    editing.change("Change the capacity", [type, words = *typed](Instance& edited) {
      edited.vehicles[type].capacity = typed_load("Capacity", words, Load(1));
    });
  }
  draw_points_limit(ui, editing, type);
  draw_type_buttons(ui, editing, type);
  draw_day_form(ui, editing, type);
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
