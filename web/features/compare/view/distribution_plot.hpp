// The costs of an experiment: for each variant a box, a dot for each seed, and its figures.
#pragma once

#include <optional>

#include "features/compare/state/experiment.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// At ImGui's cursor. There must be a seed. Returns the trial that was clicked.
std::optional<std::int32_t> draw_distributions(const Ui& ui, const Experiment& experiment, Clock clock);

}  // namespace hazroute::web
