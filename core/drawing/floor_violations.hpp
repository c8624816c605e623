// Broken rules on a floor, each with a sign of its own.
#pragma once

#include "drawing/figure_space.hpp"
#include "drawing/floor.hpp"

namespace hazroute::drawing {

// For a scene with a route. Where the lit item breaks a rule, only its violations get their signs.
void add_violations(Shapes& shapes, const Instance& instance, const FloorFrame& frame,
                    const FloorScene& scene, const Palette& palette, FigureSpace& space);

}  // namespace hazroute::drawing
