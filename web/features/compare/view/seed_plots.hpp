// The plots under the distributions of a study of one instance. Each needs at least one seed.
#pragma once

#include "features/compare/state/study.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// The share of each variant's runs that has reached the target, over time.
void draw_time_to_target(const Ui& ui, Area area, const Study& study, Clock clock);
// Each variant's cost less that of the first, seed by seed: what the test is about.
void draw_differences(const Ui& ui, Area area, const Study& study);
// The mean cost at each level of each factor.
void draw_effects(const Ui& ui, Area area, const Study& study);

}  // namespace hazroute::web
