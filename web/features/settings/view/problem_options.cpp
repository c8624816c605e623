#include "features/settings/view/problem_options.hpp"

#include <array>

#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "model/timetable.hpp"
#include "state/typed_number.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {

void draw_vehicle_count(const Ui& ui, Workspace& workspace, Shell& shell, TypeIndex type, bool afresh) {
  const std::optional<std::int32_t> count = workspace.instance().vehicles[type].count;
  if (const auto typed = field_row(ui, "Vehicles", count ? std::to_string(*count) : "", "unlimited")) {
    shell.later([&workspace, type, afresh, text = *typed] {
      workspace.change({.label = "Change the fleet", .afresh = afresh}, [&](Instance& edited) {
        if (type >= count_of(edited.vehicles)) return;
        edited.vehicles[type].count.reset();
        if (text.empty() || text == "unlimited") return;
        edited.vehicles[type].count =
            static_cast<std::int32_t>(typed_whole("Vehicles", text, 1, limits::customers));
      });
    });
  }
  row_help(ui, "The most that a plan may use; empty for no limit.");
}

void draw_problem_options(const Ui& ui, Workspace& workspace, Shell& shell, bool afresh) {
  const Instance& instance = workspace.instance();
  const auto change = [&](const char* label, std::function<void(Instance&)> apply) {
    shell.later([&workspace, label, afresh, apply = std::move(apply)] {
      workspace.change({.label = label, .afresh = afresh}, apply);
    });
  };
  if (has_mixed_fleet(instance)) {
    if (afresh) help(ui, "The fleet has several types of vehicle. Their numbers are under Edit.");
  } else {
    draw_vehicle_count(ui, workspace, shell, 0, afresh);
  }
  if (bool on = instance.rotation; toggle(ui, "Rotation", on)) {
    change("Switch rotation", [on](Instance& edited) { edited.rotation = on; });
  }
  row_help(ui, "Items may be turned by 90°.");
  if (bool on = instance.unloading_order; toggle(ui, "Unloading order", on)) {
    change("Switch the unloading order", [on](Instance& edited) { edited.unloading_order = on; });
  }
  row_help(ui, "No other stop's item blocks an item's way to the door.");
  if (instance.distances.empty()) {
    if (bool on = instance.rounding == Rounding::nearest; toggle(ui, "Rounded legs", on)) {
      change("Switch the rounding",
             [on](Instance& edited) { edited.rounding = on ? Rounding::nearest : Rounding::none; });
    }
    row_help(ui, "Each leg counts as a whole number, as in VRPLIB files.");
    if (bool on = instance.rounding == Rounding::dimacs;
        (on || limits_time(instance)) && toggle(ui, "Legs cut to one decimal", on))
      change("Switch the rounding",
             [on](Instance& edited) { edited.rounding = on ? Rounding::dimacs : Rounding::none; });
  }
  constexpr std::array<std::string_view, 2> services = {"Deliver", "Collect"};
  row_label(ui, "Service", segmented_width(ui, services));
  if (const auto clicked = segmented(ui, services, instance.service == Service::delivery ? 0 : 1)) {
    change("Change the service", [collects = *clicked == 1](Instance& edited) {
      edited.service = collects ? Service::collection : Service::delivery;
    });
  }
  row_help(ui, "Nearest the door: the first stop delivered, or the last collected.");
}

}  // namespace hazroute::web
