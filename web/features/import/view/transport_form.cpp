#include <array>

#include "drawing/words.hpp"
#include "features/import/view/import_views.hpp"
#include "model/decimal.hpp"
#include "model/equipment.hpp"
#include "model/limits.hpp"
#include "state/typed_number.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

void draw_service(const Ui& ui, const ImportView& view) {
  const ImportAnswers& now = view.import.answers();
  question_heading(ui, "Collect or deliver?", !now.service);
  constexpr std::array<std::string_view, 2> labels{"Collect", "Deliver"};
  const std::int32_t chosen = now.service == Service::collection ? 0 : 1;
  if (const auto index = segmented(ui, labels, now.service ? chosen : -1, ImGui::GetContentRegionAvail().x)) {
    view.answer([index](ImportAnswers& answers) {
      answers.service = *index == 0 ? Service::collection : Service::delivery;
    });
  }
  if (bool on = now.rotation; toggle(ui, "Items may be turned", on)) {
    view.answer([on](ImportAnswers& answers) { answers.rotation = on; });
  }
  if (bool on = now.unloading_order; toggle(ui, "Load in the order of the stops", on)) {
    view.answer([on](ImportAnswers& answers) { answers.unloading_order = on; });
  }
}

void draw_presets(const Ui& ui, const ImportView& view) {
  const RealVehicle& now = view.import.answers().vehicle;
  const auto of = [&now](const VehiclePreset& preset) {
    return RealVehicle{preset.width_mm, preset.length_mm, preset.capacity_kg, now.count};
  };
  std::string_view shown = "own size";
  for (const VehiclePreset& preset : vehicle_presets()) {
    if (of(preset) == now) shown = preset.name;
  }
  const float width = ui.theme.space * 22;
  row_label(ui, "Vehicle", width);
  if (const Menu menu(ui, "vehicle", dropdown_button(ui, "Vehicle type", shown, width), 40); menu) {
    for (const VehiclePreset& preset : vehicle_presets()) {
      const std::string size = number_to_type(preset.width_mm / 1000) + " × " +
                               number_to_type(preset.length_mm / 1000) + " m, " +
                               number_to_type(to_units(preset.capacity_kg) / 1000) + " t";
      if (menu_row(ui, preset.name, {.aside = size, .on = shown == preset.name})) {
        view.answer([vehicle = of(preset)](ImportAnswers& answers) { answers.vehicle = vehicle; });
      }
    }
  }
}

void draw_side(const Ui& ui, const ImportView& view, const std::string& name, double RealVehicle::*side) {
  const std::string& sheet_unit = view.import.preview().unit;
  const FloorUnit unit =
      floor_unit_named(sheet_unit.empty() ? "cm" : sheet_unit).value_or(floor_units().front());
  const Length now = from_millimetres(view.import.answers().vehicle.*side, unit);
  if (const auto typed = field_row(ui, name + " (" + std::string(unit.name) + ")", to_text(now))) {
    view.answer([name, side, unit, words = *typed](ImportAnswers& answers) {
      answers.vehicle.*side = to_units(typed_length(name, words)) * unit.millimetres;
    });
  }
}

}  // namespace

void draw_transport_form(const Ui& ui, const ImportView& view) {
  draw_service(ui, view);
  ImGui::Separator();
  draw_presets(ui, view);
  draw_side(ui, view, "Floor width", &RealVehicle::width_mm);
  draw_side(ui, view, "Floor length", &RealVehicle::length_mm);
  const RealVehicle& now = view.import.answers().vehicle;
  if (const auto typed = field_row(ui, "Capacity (kg)", to_text(now.capacity_kg))) {
    view.answer([words = *typed](ImportAnswers& answers) {
      answers.vehicle.capacity_kg = typed_load("Capacity", words, Load(1));
    });
  }
  if (const auto typed =
          field_row(ui, "Vehicles", now.count ? std::to_string(*now.count) : "", "unlimited")) {
    view.answer([words = *typed](ImportAnswers& answers) {
      answers.vehicle.count.reset();
      if (words.empty() || words == "unlimited") return;
      answers.vehicle.count = static_cast<std::int32_t>(typed_whole("Vehicles", words, 1, limits::customers));
    });
  }
}

}  // namespace hazroute::web
