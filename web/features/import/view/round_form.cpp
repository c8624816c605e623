#include <algorithm>
#include <array>

#include "features/import/view/import_views.hpp"
#include "model/quote.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// A row with a label and a choice. −1 is no choice yet.
std::optional<std::int32_t> choice_row(const Ui& ui, std::string_view label,
                                       std::span<const std::string_view> choices, std::int32_t chosen) {
  row_label(ui, label, segmented_width(ui, choices));
  return segmented(ui, choices, chosen);
}

void draw_sheet_menu(const Ui& ui, const ImportView& view) {
  const std::vector<sheet::Table>& tables = view.import.file().tables;
  if (tables.size() < 2) return;
  const float width = ui.theme.space * 24;
  row_label(ui, "Sheet, 1 of " + std::to_string(tables.size()), width);
  if (const Menu menu(ui, "sheet", dropdown_button(ui, "Sheet", view.import.table().name, width)); menu) {
    for (std::size_t index = 0; index < tables.size(); ++index) {
      if (menu_row(ui, tables[index].name, {.on = index == view.import.answers().sheet})) {
        view.change([index](RoundImport& state) { state.choose_sheet(index); });
      }
    }
  }
}

void draw_reading_choices(const Ui& ui, const ImportView& view) {
  const ImportPreview& preview = view.import.preview();
  const sheet::RoundChoices& choices = view.import.answers().round;
  if (preview.topic == Topic::decimal_mark || choices.decimal_mark) {
    constexpr std::array<std::string_view, 2> marks{"point", "comma"};
    const std::int32_t now = choices.decimal_mark ? static_cast<std::int32_t>(*choices.decimal_mark) : -1;
    if (const auto mark = choice_row(ui, "Decimal mark", marks, now)) {
      view.answer(
          [mark](ImportAnswers& answers) { answers.round.decimal_mark = static_cast<DecimalMark>(*mark); });
    }
  }
  const bool weighed =
      preview.columns.has(sheet::Role::weight) || choices.columns.contains(sheet::Role::weight);
  if (preview.topic == Topic::column && !weighed && button(ui, "The sheet has no weights")) {
    view.answer([](ImportAnswers& answers) { answers.round.columns[sheet::Role::weight] = std::nullopt; });
  }
  if (!preview.round) return;
  constexpr std::array<std::string_view, 2> weights{"one item", "the row"};
  if (const auto per = choice_row(ui, "A weight is for", weights, preview.round->weight_per_row ? 1 : 0)) {
    view.answer([per](ImportAnswers& answers) { answers.round.weight_per_row = *per == 1; });
  }
  static constexpr std::array<std::string_view, 5> units{"mm", "cm", "m", "in", "ft"};
  const auto now =
      static_cast<std::int32_t>(std::find(units.begin(), units.end(), preview.unit) - units.begin());
  if (const auto unit = choice_row(ui, "Sizes in", units, now)) {
    view.answer([unit](ImportAnswers& answers) { answers.round.unit = units[*unit]; });
  }
}

void draw_map_prompt(const Ui& ui, const ImportView& view) {
  const std::vector<std::string>& unplaced = view.import.preview().unplaced;
  if (unplaced.empty()) {
    if (!view.import.answers().positions.empty() && button(ui, "Place again")) {
      view.answer([](ImportAnswers& answers) { answers.positions.clear(); });
    }
    return;
  }
  const std::string& next = unplaced.front();
  const std::string more = unplaced.size() > 1 ? " (" + std::to_string(unplaced.size() - 1) + " more)" : "";
  question_heading(
      ui, "Where is " + (next.empty() ? "the depot" : in_quotes(next)) + "? Click the map." + more, true);
}

void draw_map(Ui& ui, const ImportView& view, MapWidget& map) {
  const std::shared_ptr<const Instance>& places = view.import.map();
  if (!places) return;
  draw_map_prompt(ui, view);
  Area area = remaining_area();
  area.max.y = area.min.y + std::max(ui.narrow ? 0 : area.height() - ui.theme.space, ui.theme.space * 22);

  map.set_instance(places, !view.import.answers().positions.empty());
  const MapInput input =
      map.interact(ui, area, nullptr, {.label = "Map of the round", .plain_wheel_zooms = false});
  drawing::MapScene scene{.hovered_place = input.place};
  if (places->geometry == Geometry::geographic) scene.units.distance = "km";
  map.draw(ui, scene);
  ImGui::GetWindowDrawList()->AddRect(area.min, area.max, ui.theme.border, ui.theme.control_radius);
  ImGui::SetCursorScreenPos({area.min.x, area.max.y});
  ImGui::Dummy({0, 0});
  const std::vector<std::string>& unplaced = view.import.preview().unplaced;
  if (input.clicked && input.pointer && !unplaced.empty()) {
    view.answer([key = unplaced.front(), at = *input.pointer](ImportAnswers& answers) {
      answers.positions[key] = at;
    });
  }
}

}  // namespace

void question_heading(const Ui& ui, std::string_view words, bool open) {
  paragraph(ui, words, Font::strong, open ? ui.theme.accent : ui.theme.ink);
}

void draw_round_form(Ui& ui, const ImportView& view, MapWidget& map) {
  const ImportPreview& preview = view.import.preview();
  question_heading(ui, preview.round ? round_facts(preview.round->instance) : "The sheet cannot be read yet",
                   false);
  if (!preview.round) paragraph(ui, preview.question, Font::body, ui.theme.warning);
  draw_sheet_menu(ui, view);
  draw_reading_choices(ui, view);
  if (!preview.round) return;
  for (const std::string& note : preview.round->notes) help(ui, note);
  if (const std::shared_ptr<const SheetFile>& distances = view.import.answers().distances) {
    help(ui, "Road distances come from " + (distances->name.empty() ? "the pasted cells" : distances->name) +
                 ".");
    if (button(ui, "Remove the road distances"))
      view.answer([](ImportAnswers& answers) { answers.distances.reset(); });
  }
  draw_map(ui, view, map);
}

}  // namespace hazroute::web
