// The shelves of a load as numbered bands across the floor.
#pragma once

#include "drawing/floor.hpp"

namespace hazroute::drawing {

// Both draw nothing unless the scene has a story of shelves. The first goes under the items, the second over
// them.
void add_shelf_bands(Shapes& shapes, const FloorFrame& frame, const FloorScene& scene,
                     const Palette& palette);
void add_shelf_lines(Shapes& shapes, const FloorFrame& frame, const FloorScene& scene,
                     const Palette& palette);

}  // namespace hazroute::drawing
