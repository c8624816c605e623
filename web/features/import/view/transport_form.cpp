#include <array>
#include <cmath>

#include "drawing/words.hpp"
#include "features/import/view/import_views.hpp"
#include "io/sheet/measures.hpp"
#include "model/decimal.hpp"
#include "model/equipment.hpp"
#include "model/limits.hpp"
#include "platform/icons.hpp"
#include "state/typed_number.hpp"
#include "text/strings.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

const RealVehicle& shown_vehicle(const ImportView& view) {
  return view.import.answers().vehicles[view.import.answers().shown_type];
}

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
  const RealVehicle& now = shown_vehicle(view);
  const auto of = [&now](const VehiclePreset& preset) {
    return RealVehicle{preset.width_mm, preset.length_mm, to_units(preset.capacity_kg), now.count, now.name};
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
        view.answer([vehicle = of(preset)](ImportAnswers& answers) {
          answers.vehicles[answers.shown_type] = vehicle;
        });
      }
    }
  }
}

// `use` reads the typed words into the vehicle, or throws InputError.
void draw_vehicle_field(const Ui& ui, const ImportView& view, const std::string& name, std::string_view unit,
                        const std::string& value,
                        const std::function<void(RealVehicle&, const std::string&)>& use) {
  const std::string label = unit.empty() ? name : name + " (" + std::string(unit) + ")";
  if (const auto typed =
          checked_field(ui, view.typos, name, label, value, name == "Vehicles" ? "unlimited" : "")) {
    view.answer([&typos = view.typos, name, use, words = *typed](ImportAnswers& answers) {
      typos.take(name, words, [&] { use(answers.vehicles[answers.shown_type], words); });
    });
  }
}

void draw_side(const Ui& ui, const ImportView& view, const std::string& name, double RealVehicle::*side) {
  const std::string& sheet_unit = view.import.preview().reading.unit;
  const FloorUnit unit =
      floor_unit_named(sheet_unit.empty() ? "cm" : sheet_unit).value_or(floor_units().front());
  const Length now = from_millimetres(shown_vehicle(view).*side, unit);
  draw_vehicle_field(ui, view, name, unit.name, to_text(now),
                     [name, side, unit](RealVehicle& vehicle, const std::string& words) {
                       vehicle.*side = to_units(typed_length(name, words)) * unit.millimetres;
                     });
}

void draw_capacity(const Ui& ui, const ImportView& view) {
  const std::string& sheet_unit = view.import.preview().reading.weight_unit;
  const std::string unit = sheet_unit.empty() ? "kg" : sheet_unit;
  const double kilograms = sheet::kilograms_in(unit);
  const Load now(std::llround(shown_vehicle(view).capacity_kg / kilograms * thousandths));
  draw_vehicle_field(ui, view, "Capacity", unit, to_text(now),
                     [kilograms](RealVehicle& vehicle, const std::string& words) {
                       vehicle.capacity_kg = to_units(typed_load("Capacity", words, Load(1))) * kilograms;
                     });
}

// What was refused for one type must not stay in the fields of another.
void show_type(const ImportView& view, std::function<void(ImportAnswers&)> choose) {
  for (const char* field : {"Name of the type", "Floor width", "Floor length", "Capacity", "Vehicles"})
    view.typos.forget(field);
  view.answer(std::move(choose));
}

void draw_type_choice(const Ui& ui, const ImportView& view) {
  const std::vector<RealVehicle>& vehicles = view.import.answers().vehicles;
  const float width = ui.theme.space * 22;
  row_label(ui, "Type", width);
  if (const Menu menu(ui, "types", dropdown_button(ui, "Type of vehicle", shown_vehicle(view).name, width));
      menu) {
    for (TypeIndex type = 0; type < count_of(vehicles); ++type) {
      if (menu_row(ui, vehicles[type].name, {.on = type == view.import.answers().shown_type}))
        show_type(view, [type](ImportAnswers& answers) {
          answers.shown_type = std::min(type, count_of(answers.vehicles) - 1);
        });
    }
  }
  draw_vehicle_field(ui, view, "Name of the type", "", shown_vehicle(view).name,
                     [](RealVehicle& vehicle, const std::string& words) {
                       if (trimmed(words).empty())
                         throw InputError("Name of the type", "it is empty", "Name it as the sheet does.");
                       vehicle.name = trimmed(words);
                     });
}

void draw_own_vehicles(const Ui& ui, const ImportView& view) {
  const bool several = view.import.answers().vehicles.size() > 1;
  if (several) draw_type_choice(ui, view);
  draw_presets(ui, view);
  draw_side(ui, view, "Floor width", &RealVehicle::width_mm);
  draw_side(ui, view, "Floor length", &RealVehicle::length_mm);
  draw_capacity(ui, view);
  const std::string count = shown_vehicle(view).count ? std::to_string(*shown_vehicle(view).count) : "";
  draw_vehicle_field(ui, view, "Vehicles", "", count, [](RealVehicle& vehicle, const std::string& words) {
    const bool unlimited = words.empty() || words == "unlimited";
    vehicle.count =
        unlimited
            ? std::nullopt
            : std::optional(static_cast<std::int32_t>(typed_whole("Vehicles", words, 1, limits::customers)));
  });
  if (button(ui, "Add a type of vehicle",
             {.icon = icon::plus, .hint = "Or drop a table of the fleet, with a row for each type."})) {
    show_type(view, [](ImportAnswers& answers) {
      RealVehicle& like = answers.vehicles[answers.shown_type];
      if (like.name.empty()) like.name = "type 1";
      answers.vehicles.push_back({like.width_mm, like.length_mm, like.capacity_kg, 1,
                                  "type " + std::to_string(answers.vehicles.size() + 1)});
      answers.shown_type = count_of(answers.vehicles) - 1;
    });
  }
  if (!several) return;
  ImGui::SameLine();
  if (!icon_button(ui, icon::trash_o, "Delete this type")) return;
  show_type(view, [](ImportAnswers& answers) {
    if (answers.vehicles.size() > 1) answers.vehicles.erase(answers.vehicles.begin() + answers.shown_type);
    if (answers.vehicles.size() == 1) answers.vehicles.front().name.clear();
    answers.shown_type = 0;
  });
}

void draw_times(const Ui& ui, const ImportView& view) {
  const ImportAnswers& now = view.import.answers();
  if (const auto typed = checked_field(ui, view.typos, "Shift", "Shift (h)",
                                       now.shift ? number_to_type(*now.shift / 60) : "", "no limit")) {
    view.answer([&typos = view.typos, words = *typed](ImportAnswers& answers) {
      typos.take("Shift", words, [&] { answers.shift = typed_duration("Shift", words, 60); });
    });
  }
  const char* label = view.import.preview().reading.distance_unit == "mi" ? "Speed (mph)" : "Speed (km/h)";
  if (const auto typed =
          checked_field(ui, view.typos, "Speed", label, now.speed ? number_to_type(*now.speed) : "", "60")) {
    view.answer([&typos = view.typos, words = *typed](ImportAnswers& answers) {
      typos.take("Speed", words, [&] { answers.speed = typed_limit("Speed", words, 1, 1000); });
    });
  }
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
  const ImportAnswers& now = view.import.answers();
  const SheetReading& reading = view.import.preview().reading;
  if (bool on = now.own_fleet; !reading.fleet_sheet.empty() && toggle(ui, "Use the fleet in the file", on))
    view.answer([on](ImportAnswers& answers) { answers.own_fleet = on; });
  for (const std::string& type : reading.fleet) message(ui, type, ui.theme.ink);
  if (reading.fleet_sheet.empty() || !now.own_fleet) draw_own_vehicles(ui, view);
  if (reading.has_times) draw_times(ui, view);
  if (!view.import.preview().reading.has_categories) return;
  if (bool on = now.within_points; toggle(ui, "Stay within 1,000 ADR points", on)) {
    view.answer([on](ImportAnswers& answers) { answers.within_points = on; });
  }
}

}  // namespace hazroute::web
