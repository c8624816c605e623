// Broken rules on a floor, each with a sign of its own.
#pragma once

#include "drawing/floor.hpp"

namespace hazroute::drawing {

// For a scene with a route. Figures keep off `taken`.
void add_violations(Shapes& shapes, const Instance& instance, const FloorFrame& frame,
                    const FloorScene& scene, const Palette& palette, std::vector<Rect>& taken);

}  // namespace hazroute::drawing
