// The costs of a study: for each variant a box, a dot for each seed, and its figures.
#pragma once

#include <optional>

#include "features/compare/state/study.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// At ImGui's cursor. There must be a seed. Returns the trial that was clicked.
std::optional<std::int32_t> draw_distributions(const Ui& ui, const Study& study, Clock clock);

}  // namespace hazroute::web
