#include <algorithm>
#include <array>

#include "features/import/view/import_views.hpp"
#include "text/quote.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

bool is_asked(const ImportView& view, Topic topic) {
  const std::vector<sheet::Note>& queries = view.import.preview().queries;
  return std::any_of(queries.begin(), queries.end(),
                     [&](const sheet::Note& query) { return query.answer.topic == topic; });
}

// A row with a label and a choice. −1 is no choice yet.
std::optional<std::int32_t> choice_row(const Ui& ui, std::string_view label,
                                       std::span<const std::string_view> choices, std::int32_t chosen) {
  row_label(ui, label, segmented_width(ui, choices));
  return segmented(ui, choices, chosen);
}

// A row with a menu, which is called `name` in hazroute.widgets(). Returns the index that was clicked.
std::optional<std::size_t> menu_choice(const Ui& ui, std::string_view label, const std::string& name,
                                       const std::vector<std::string>& rows, const std::string& shown) {
  const float width = ImGui::GetContentRegionAvail().x * 0.6F;
  row_label(ui, label, width);
  const bool opens = dropdown_button(ui, name, shown.empty() ? "choose" : shown, width);
  if (shown.empty()) mark_as_open(ui);
  std::optional<std::size_t> clicked;
  if (const Menu menu(ui, name, opens); menu) {
    for (std::size_t index = 0; index < rows.size(); ++index) {
      ImGui::PushID(static_cast<int>(index));
      if (menu_row(ui, rows[index], {.on = rows[index] == shown})) clicked = index;
      ImGui::PopID();
    }
  }
  return clicked;
}

void draw_sheet_menu(const Ui& ui, const ImportView& view) {
  const std::vector<sheet::Table>& tables = view.import.file().tables;
  if (tables.size() < 2) return;
  std::vector<std::string> names;
  names.reserve(tables.size());
  for (const sheet::Table& table : tables) names.push_back(table.name);
  const std::size_t now = view.import.preview().reading.orders;
  const bool open = is_asked(view, Topic::sheet);
  const std::string label =
      open ? "Sheet" : "Sheet, " + std::to_string(now + 1) + " of " + std::to_string(tables.size());
  if (const auto index = menu_choice(ui, label, "Sheet", names, open ? "" : names[now]))
    view.change([index](RoundImport& state) { state.choose_sheet(*index); });
}

void draw_join(const Ui& ui, const ImportView& view, const sheet::Join& join) {
  // One of the two columns may be chosen already.
  sheet::JoinKeys keys = join.keys;
  for (const sheet::JoinKeys& given : view.import.answers().tables.keys) {
    if (given.other == keys.other && keys.in_orders.empty()) keys = given;
  }
  const auto own = menu_choice(ui, "Look up", "Key for " + keys.other, join.order_headers, keys.in_orders);
  const auto other =
      menu_choice(ui, "in " + keys.other, "Key in " + keys.other, join.other_headers, keys.in_other);
  if (own) keys.in_orders = join.order_headers[*own];
  if (other) keys.in_other = join.other_headers[*other];
  if (own || other) view.change([keys](RoundImport& state) { state.choose_keys(keys); });
}

void draw_depot_menu(const Ui& ui, const ImportView& view) {
  const SheetReading& reading = view.import.preview().reading;
  const bool called_depot = reading.depot && reading.depot->empty() && !view.import.answers().round.depot;
  if (called_depot || reading.depot_candidates.empty()) return;
  std::vector<std::string> rows{"in no row"};
  rows.insert(rows.end(), reading.depot_candidates.begin(), reading.depot_candidates.end());
  std::string shown = is_asked(view, Topic::depot_row) ? "" : rows.front();
  if (reading.depot) shown = reading.depot->empty() ? "depot" : *reading.depot;
  if (const auto index = menu_choice(ui, "Depot", "Depot", rows, shown)) {
    view.answer([name = *index == 0 ? "" : rows[*index]](ImportAnswers& answers) {
      answers.round.depot = name;
      answers.positions.erase("");
    });
  }
}

template <std::size_t Count>
void draw_unit(const Ui& ui, const ImportView& view, std::string_view label,
               const std::array<std::string_view, Count>& units, const std::string& now,
               std::string sheet::RoundChoices::*choice) {
  const auto chosen = static_cast<std::int32_t>(std::find(units.begin(), units.end(), now) - units.begin());
  if (const auto index = choice_row(ui, label, units, chosen))
    view.answer([choice, unit = units[*index]](ImportAnswers& answers) { answers.round.*choice = unit; });
}

void draw_measures(const Ui& ui, const ImportView& view) {
  const SheetReading& reading = view.import.preview().reading;
  const std::optional<DecimalMark> chosen = view.import.answers().round.decimal_mark;
  if (is_asked(view, Topic::decimal_mark) || chosen) {
    constexpr std::array<std::string_view, 2> marks{"point", "comma"};
    if (const auto mark =
            choice_row(ui, "Decimal mark", marks, chosen ? static_cast<std::int32_t>(*chosen) : -1))
      view.answer(
          [mark](ImportAnswers& answers) { answers.round.decimal_mark = static_cast<DecimalMark>(*mark); });
  }
  if (reading.columns.empty()) return;
  constexpr std::array<std::string_view, 2> weights{"one item", "the row"};
  if (const auto per = choice_row(ui, "A weight is for", weights, reading.weight_per_row ? 1 : 0))
    view.answer([per](ImportAnswers& answers) { answers.round.weight_per_row = *per == 1; });
  draw_unit<3>(ui, view, "Weights in", {"kg", "t", "lb"}, reading.weight_unit,
               &sheet::RoundChoices::weight_unit);
  draw_unit<5>(ui, view, "Sizes in", {"mm", "cm", "m", "in", "ft"}, reading.unit, &sheet::RoundChoices::unit);
}

void draw_roads(const Ui& ui, const ImportView& view) {
  const SheetReading& reading = view.import.preview().reading;
  const ImportAnswers& now = view.import.answers();
  if (!now.distances) {
    if (!reading.distance_sheet.empty() && button(ui, "Use the workbook's road distances"))
      view.change([](RoundImport& state) { state.use_own_distances(); });
    return;
  }
  const std::string source = now.distances->name.empty() ? "the pasted cells" : now.distances->name;
  const bool named_by_table = !reading.distance_unit.empty() && !now.distance_unit;
  help(ui,
       "Road distances come from " + source + (named_by_table ? ", in " + reading.distance_unit + "." : "."));
  if (const auto unit = named_by_table ? std::nullopt : draw_distance_unit(ui, now.distance_unit))
    view.answer([unit](ImportAnswers& answers) { answers.distance_unit = unit; });
  if (button(ui, "Remove the road distances"))
    view.change([](RoundImport& state) { state.use_distances(nullptr); });
}

}  // namespace

void draw_reading_form(const Ui& ui, const ImportView& view) {
  const SheetReading& reading = view.import.preview().reading;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.theme.space, ui.theme.space / 2});
  draw_sheet_menu(ui, view);
  for (const sheet::Join& join : reading.joins) draw_join(ui, view, join);
  const bool lacks_places =
      !reading.has_positions && !view.import.answers().distances && !reading.columns.empty();
  if (lacks_places && button(ui, "Add a table of places",
                             {.hint = "A second spreadsheet, with the position of each customer."}))
    view.pick_files();
  draw_depot_menu(ui, view);
  draw_measures(ui, view);
  draw_roads(ui, view);
  ImGui::PopStyleVar();
}

}  // namespace hazroute::web
