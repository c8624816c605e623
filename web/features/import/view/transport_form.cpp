#include <array>
#include <cmath>

#include "drawing/words.hpp"
#include "features/import/view/import_views.hpp"
#include "io/sheet/measures.hpp"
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
    return RealVehicle{preset.width_mm, preset.length_mm, to_units(preset.capacity_kg), now.count};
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
        for (const char* field : {"Floor width", "Floor length", "Capacity"}) view.typos.forget(field);
        view.answer([vehicle = of(preset)](ImportAnswers& answers) { answers.vehicle = vehicle; });
      }
    }
  }
}

// `use` reads the typed words into the vehicle, or throws InputError.
void draw_vehicle_field(const Ui& ui, const ImportView& view, const std::string& name, std::string_view unit,
                        const std::string& value,
                        const std::function<void(RealVehicle&, const std::string&)>& use) {
  const std::string label = unit.empty() ? name : name + " (" + std::string(unit) + ")";
  if (const auto typed = checked_field(ui, view.typos, name, label, value, unit.empty() ? "unlimited" : "")) {
    view.answer([&typos = view.typos, name, use, words = *typed](ImportAnswers& answers) {
      typos.take(name, words, [&] { use(answers.vehicle, words); });
    });
  }
}

void draw_side(const Ui& ui, const ImportView& view, const std::string& name, double RealVehicle::*side) {
  const std::string& sheet_unit = view.import.preview().reading.unit;
  const FloorUnit unit =
      floor_unit_named(sheet_unit.empty() ? "cm" : sheet_unit).value_or(floor_units().front());
  const Length now = from_millimetres(view.import.answers().vehicle.*side, unit);
  draw_vehicle_field(ui, view, name, unit.name, to_text(now),
                     [name, side, unit](RealVehicle& vehicle, const std::string& words) {
                       vehicle.*side = to_units(typed_length(name, words)) * unit.millimetres;
                     });
}

void draw_capacity(const Ui& ui, const ImportView& view) {
  const std::string& sheet_unit = view.import.preview().reading.weight_unit;
  const std::string unit = sheet_unit.empty() ? "kg" : sheet_unit;
  const double kilograms = sheet::kilograms_in(unit);
  const Load now(std::llround(view.import.answers().vehicle.capacity_kg / kilograms * thousandths));
  draw_vehicle_field(ui, view, "Capacity", unit, to_text(now),
                     [kilograms](RealVehicle& vehicle, const std::string& words) {
                       vehicle.capacity_kg = to_units(typed_load("Capacity", words, Load(1))) * kilograms;
                     });
}

}  // namespace

std::optional<std::string> checked_field(const Ui& ui, const Typos& typos, const std::string& name,
                                         std::string_view label, const std::string& value,
                                         std::string_view placeholder) {
  std::optional<std::string> typed = field_row(ui, label, typos.shown(name, value), placeholder);
  if (typos.has(name)) mark_as_open(ui);
  return typed;
}

void draw_transport_form(const Ui& ui, const ImportView& view) {
  draw_service(ui, view);
  ImGui::Separator();
  draw_presets(ui, view);
  draw_side(ui, view, "Floor width", &RealVehicle::width_mm);
  draw_side(ui, view, "Floor length", &RealVehicle::length_mm);
  draw_capacity(ui, view);
  const ImportAnswers& now = view.import.answers();
  const std::string count = now.vehicle.count ? std::to_string(*now.vehicle.count) : "";
  draw_vehicle_field(ui, view, "Vehicles", "", count, [](RealVehicle& vehicle, const std::string& words) {
    const bool unlimited = words.empty() || words == "unlimited";
    vehicle.count =
        unlimited
            ? std::nullopt
            : std::optional(static_cast<std::int32_t>(typed_whole("Vehicles", words, 1, limits::customers)));
  });
  if (!view.import.preview().reading.has_categories) return;
  if (bool on = now.within_points; toggle(ui, "Stay within 1,000 ADR points", on)) {
    view.answer([on](ImportAnswers& answers) { answers.within_points = on; });
  }
}

}  // namespace hazroute::web
