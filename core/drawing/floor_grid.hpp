// All floors of a plan in one rectangle, each as large as they can be.
#pragma once

#include <span>
#include <vector>

#include "drawing/floor.hpp"

namespace hazroute::drawing {

// A cell for each vehicle, row by row.
std::vector<Rect> floor_cells(const Instance& instance, std::int32_t vehicles, Rect area);

// Cells too small for a whole vehicle get its thumbnail and number.
Shapes draw_floor_grid(const Instance& instance, const Cargo& cargo, const Plan& plan,
                       std::span<const Violation> violations, Rect area, const Palette& palette);

}  // namespace hazroute::drawing
