#include <algorithm>

#include "features/import/view/import_views.hpp"
#include "text/quote.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// Buttons for the answers that no other control gives.
void draw_quick_answers(const Ui& ui, const ImportView& view, const sheet::Answer& answer) {
  if (answer.topic != Topic::column) return;
  const sheet::Role role = answer.role;
  if (answer.header.empty()) {
    if (role != sheet::Role::weight && role != sheet::Role::hazard_class) return;
    if (button(ui, role == sheet::Role::weight ? "The sheet has no weights" : "The sheet has no classes"))
      view.answer([role](ImportAnswers& answers) { answers.round.columns.absent.insert(role); });
    return;
  }
  const std::vector<ColumnPreview>& columns = view.import.preview().reading.columns;
  const auto found = std::find_if(columns.begin(), columns.end(),
                                  [&](const ColumnPreview& one) { return one.header == answer.header; });
  if (found == columns.end()) return;
  const auto offer = [&](std::string_view label, sheet::Role given) {
    if (!button(ui, label)) return;
    view.change([column = static_cast<std::int32_t>(found - columns.begin()), given](RoundImport& state) {
      state.set_role(column, given);
    });
  };
  if (role != sheet::Role::note) {
    offer("They are classes", role);
    ImGui::SameLine();
  }
  offer("Keep as a note", sheet::Role::note);
}

void draw_queries(const Ui& ui, const ImportView& view) {
  const ImportPreview& preview = view.import.preview();
  for (std::int32_t index = 0; index < count_of(preview.queries); ++index) {
    ImGui::PushID(index);
    paragraph(ui, sheet::as_sentence(preview.queries[index].text), Font::small_strong, ui.theme.warning);
    draw_quick_answers(ui, view, preview.queries[index].answer);
    ImGui::PopID();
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

void draw_map(Ui& ui, const ImportView& view, MapWidget& map, bool fills) {
  const std::shared_ptr<const Instance>& places = view.import.preview().map;
  if (!places) return;
  draw_map_prompt(ui, view);
  Area area = remaining_area();
  area.max.y = area.min.y + std::max(fills ? area.height() - ui.theme.space : 0, ui.theme.space * 22);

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

void mark_as_open(const Ui& ui) {
  ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), ui.theme.warning,
                                      ui.theme.control_radius, 0, ui.theme.line);
}

void draw_round_form(Ui& ui, const ImportView& view, MapWidget& map) {
  const ImportPreview& preview = view.import.preview();
  const std::string& facts = preview.reading.facts;
  question_heading(ui, facts.empty() ? "The sheet cannot be read yet" : facts, false);
  if (facts.empty() && preview.queries.empty())
    paragraph(ui, sheet::as_sentence(preview.question), Font::small_strong, ui.theme.warning);
  draw_queries(ui, view);
  // While it asks for a position, the map comes first, and stays there.
  const bool map_first = !preview.unplaced.empty() || !view.import.answers().positions.empty();
  if (map_first) draw_map(ui, view, map, false);
  draw_reading_form(ui, view);
  for (const sheet::Note& note : preview.notes) {
    if (facts.empty() && note.answer.topic != Topic::join) continue;
    if (note.answer.topic == Topic::depot || note.answer.topic == Topic::distance_unit ||
        note.answer.topic == Topic::speed) {
      paragraph(ui, note.text, Font::small_strong, ui.theme.warning);
    } else {
      help(ui, note.text);
    }
  }
  if (!map_first) draw_map(ui, view, map, !ui.narrow);
}

}  // namespace hazroute::web
