// A study across instances: each one's mean gap for each variant, against the varied property or else in
// order.
#pragma once

#include <optional>

#include "features/compare/state/figure_table.hpp"
#include "features/compare/state/study.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// Some instance must have a result. Returns the run that was clicked.
std::optional<StudyRun> draw_gaps(const Ui& ui, Area area, const Study& study);

}  // namespace hazroute::web
