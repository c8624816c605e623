// A table of results at ImGui's cursor, whose rows open their runs or unfold.
#pragma once

#include <optional>
#include <set>

#include "features/compare/state/figure_table.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// `unfolded` holds the FigureRow::folds that are open. Returns the run of the row that was clicked.
std::optional<StudyRun> draw_table(const Ui& ui, const FigureTable& table, std::set<std::int32_t>& unfolded);

}  // namespace hazroute::web
