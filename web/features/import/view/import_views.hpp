// The parts of the import dialog. Each draws at ImGui's cursor, and hands its changes to `change`.
#pragma once

#include <functional>

#include "features/import/state/round_import.hpp"
#include "features/import/state/typos.hpp"
#include "views/map_widget.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// Carries a change out once the frame is drawn. An InputError that it throws is shown as a notice.
template <typename State>
using Change = std::function<void(std::function<void(State&)>)>;

// A row with a text field, whose refused text stays in it, marked. `name` is its key among the typos.
std::optional<std::string> checked_field(const Ui& ui, const Typos& typos, const std::string& name,
                                         std::string_view label, const std::string& value,
                                         std::string_view placeholder = {});

struct ImportView {
  const RoundImport& import;
  Typos& typos;
  Change<RoundImport> change;
  std::function<void()> pick_files;

  void answer(std::function<void(ImportAnswers&)> edit) const {
    change([edit = std::move(edit)](RoundImport& state) {
      ImportAnswers answers = state.answers();
      edit(answers);
      state.answer(std::move(answers));
    });
  }
};

// The first rows, under a menu of roles for each column.
void draw_column_preview(const Ui& ui, const ImportView& view);
// The controls that say how to read the sheet: its tables, depot and units.
void draw_reading_form(const Ui& ui, const ImportView& view);
// What was read, the questions about it, and the map that asks for missing positions.
void draw_round_form(Ui& ui, const ImportView& view, MapWidget& map);
// Collect or deliver, and with which vehicle.
void draw_transport_form(const Ui& ui, const ImportView& view);
// `unit` is that of the floor.
void draw_rules_choice(const Ui& ui, const RulesChoice& choice, const RulesPreview& preview,
                       const std::string& unit, Typos& typos, const Change<RulesChoice>& change);
// km, m, mi or none. Returns what was clicked.
std::optional<std::string> draw_distance_unit(const Ui& ui, const std::optional<std::string>& now);

// The heading of a question: in the accent colour while it is open.
void question_heading(const Ui& ui, std::string_view words, bool open);
// Outlines the control just drawn, which waits for an answer or a correction.
void mark_as_open(const Ui& ui);

}  // namespace hazroute::web
