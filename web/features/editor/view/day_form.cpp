#include "features/editor/view/day_form.hpp"

#include "drawing/words.hpp"
#include "features/editor/state/fleet_edits.hpp"
#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "model/timetable.hpp"
#include "state/typed_number.hpp"
#include "text/strings.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

using Setter = std::function<void(Instance&, const std::string& label, const std::string& typed)>;

// `name` is the label without its unit.
void draw_day_row(const Ui& ui, const Editing& editing, const std::string& name, const std::string& unit,
                  const std::string& value, std::string_view placeholder, const Setter& set) {
  const float width = ui.theme.space * 16;
  const std::string label = with_unit(name, unit);
  row_label(ui, label, width);
  if (const auto typed = text_field(ui, label, value, width, placeholder))
    editing.change("Change " + name,
                   [set, name, words = *typed](Instance& edited) { set(edited, name, words); });
}

std::string limit_to_type(std::optional<double> limit) { return limit ? number_to_type(*limit) : ""; }
std::string hours_to_type(std::optional<Window> hours) { return hours ? window_text(*hours) : ""; }

Length typed_position(const Instance& instance, const std::string& label, const std::string& typed) {
  return stored_length(instance, typed_length(label, typed, -limits::length));
}

void draw_limits_and_costs(const Ui& ui, const Editing& editing, TypeIndex type) {
  const Instance& instance = editing.workspace.instance();
  const Vehicle& vehicle = instance.vehicles[type];
  const std::string unit = drawing::units_of(instance).distance;
  draw_day_row(ui, editing, "Shift", "", vehicle.max_duration ? duration_text(*vehicle.max_duration) : "",
               "no limit", [type](Instance& edited, const std::string& label, const std::string& typed) {
                 // No shift is of a few minutes, and none of hundreds of hours.
                 const bool in_hours = typed_duration(label, typed, 1) <= 24;
                 edited.vehicles[type].max_duration = typed_duration(label, typed, in_hours ? 60 : 1);
               });
  draw_day_row(ui, editing, "Longest route", unit, limit_to_type(vehicle.max_distance), "no limit",
               [type](Instance& edited, const std::string& label, const std::string& typed) {
                 edited.vehicles[type].max_distance = typed_limit(label, typed, 0, limits::coordinate);
               });
  draw_day_row(ui, editing, "Fixed cost", "", number_to_type(vehicle.fixed_cost), "0",
               [type](Instance& edited, const std::string& label, const std::string& typed) {
                 edited.vehicles[type].fixed_cost = typed_limit(label, typed, 0, limits::price).value_or(0);
               });
  draw_day_row(ui, editing, "Cost of distance", unit.empty() ? "" : "per " + unit,
               number_to_type(vehicle.distance_cost), "1",
               [type](Instance& edited, const std::string& label, const std::string& typed) {
                 edited.vehicles[type].distance_cost =
                     typed_limit(label, typed, 0, limits::price).value_or(1);
               });
}

void draw_axle(const Ui& ui, const Editing& editing, TypeIndex type, std::size_t index) {
  const Instance& instance = editing.workspace.instance();
  const Axle& axle = instance.vehicles[type].axles[index];
  const std::string name = index == 0 ? "Front axle" : "Rear axle";
  draw_day_row(ui, editing, name + " at", shown_unit_of(instance),
               to_text(shown_length(instance, axle.position)), "",
               [type, index](Instance& edited, const std::string& label, const std::string& typed) {
                 edited.vehicles[type].axles.at(index).position = typed_position(edited, label, typed);
               });
  for (const auto& field : {std::pair(" limit", &Axle::limit), std::pair(" unladen", &Axle::unladen)}) {
    draw_day_row(ui, editing, name + field.first, instance.weight_unit, to_text(axle.*field.second), "",
                 [type, index, field](Instance& edited, const std::string& label, const std::string& typed) {
                   edited.vehicles[type].axles.at(index).*field.second = typed_load(label, typed);
                 });
  }
}

void draw_balance(const Ui& ui, const Editing& editing, TypeIndex type) {
  const Instance& instance = editing.workspace.instance();
  const Vehicle& vehicle = instance.vehicles[type];
  if (vehicle.width == Length()) return;
  draw_day_row(ui, editing, "Centre of gravity at", shown_unit_of(instance),
               vehicle.centre_of_gravity ? to_text(shown_length(instance, *vehicle.centre_of_gravity)) : "",
               vehicle.axles.empty() ? "the front" : "by the axles",
               [type](Instance& edited, const std::string& label, const std::string& typed) {
                 edited.vehicles[type].centre_of_gravity =
                     trimmed(typed).empty() ? std::nullopt
                                            : std::optional(typed_position(edited, label, typed));
               });
  if (bool on = !vehicle.axles.empty(); toggle(ui, "Axle loads", on))
    editing.change("Switch the axle loads",
                   [type, on](Instance& edited) { set_axles(edited.vehicles[type], on); });
  if (vehicle.axles.empty()) return;
  row_help(ui,
           "Replace these examples with your vehicle's figures. Positions count from the front wall. This is "
           "advice on a "
           "finished plan: the search does not heed it.");
  for (std::size_t index = 0; index < vehicle.axles.size(); ++index) draw_axle(ui, editing, type, index);
}

void draw_site_types(const Ui& ui, const Editing& editing, CustomerIndex customer) {
  const Instance& instance = editing.workspace.instance();
  const Customer& site = instance.customers[customer];
  std::vector<std::string> taken;
  for (const TypeIndex type : site.vehicles) taken.push_back(instance.vehicles[type].id);
  const float width = ui.theme.space * 26;
  row_label(ui, "Vehicles", width);
  const Menu menu(
      ui, "types",
      dropdown_button(ui, "Vehicles of " + site.id, taken.empty() ? "any" : joined(taken, ", "), width));
  if (!menu) return;
  const std::string label = "Change the vehicles of " + site.id;
  if (menu_row(ui, "Any vehicle", {.on = taken.empty()}))
    editing.change(label, [customer](Instance& edited) { edited.customers[customer].vehicles.clear(); });
  for (TypeIndex type = 0; type < count_of(instance.vehicles); ++type) {
    if (menu_row(ui, instance.vehicles[type].id, {.on = accepts(site, type), .closes = false}))
      editing.change(label, [customer, type](Instance& edited) { toggle_type_of(edited, customer, type); });
  }
}

}  // namespace

void draw_day_form(const Ui& ui, const Editing& editing, TypeIndex type) {
  const Instance& instance = editing.workspace.instance();
  section(ui,
          has_mixed_fleet(instance) ? "Limits, costs and balance of this type" : "Limits, costs and balance");
  draw_limits_and_costs(ui, editing, type);
  draw_balance(ui, editing, type);
  section(ui, "The day");
  draw_day_row(ui, editing, "Date", "", instance.day.date, "for the sheets",
               [](Instance& edited, const std::string& /*label*/, const std::string& typed) {
                 edited.day.date = trimmed(typed);
               });
  draw_day_row(ui, editing, "Depot hours", "", hours_to_type(instance.depot.window), "always",
               [](Instance& edited, const std::string& label, const std::string& typed) {
                 edited.depot.window = typed_hours(label, typed);
               });
  if (!instance.day.durations.empty()) return row_help(ui, "Driving times come from the instance's matrix.");
  const std::string unit = drawing::units_of(instance).distance;
  draw_day_row(ui, editing, "Speed", unit.empty() ? "units an hour" : unit + "/h",
               limit_to_type(instance.day.speed), "60",
               [](Instance& edited, const std::string& label, const std::string& typed) {
                 edited.day.speed = typed_limit(label, typed, 0.001, limits::coordinate);
               });
}

void draw_site_day(const Ui& ui, const Editing& editing, CustomerIndex customer) {
  const Instance& instance = editing.workspace.instance();
  const Customer& site = instance.customers[customer];
  draw_day_row(ui, editing, "Opening hours", "", hours_to_type(site.window), "always",
               [customer](Instance& edited, const std::string& label, const std::string& typed) {
                 edited.customers[customer].window = typed_hours(label, typed);
               });
  draw_day_row(ui, editing, "Minutes at the site", "", number_to_type(site.service_time), "0",
               [customer](Instance& edited, const std::string& label, const std::string& typed) {
                 edited.customers[customer].service_time = typed_duration(label, typed, 1).value_or(0);
               });
  if (has_mixed_fleet(instance)) draw_site_types(ui, editing, customer);
}

}  // namespace hazroute::web
