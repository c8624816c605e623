// The union of rectangles as one shape.
#pragma once

#include <utility>
#include <vector>

#include "drawing/geometry.hpp"

namespace hazroute::drawing {

struct Patch {
  std::vector<Rect> pieces{};  // No two overlap.
  std::vector<std::pair<Vec, Vec>> outline{};
};

Patch patch_of(std::vector<Rect> rects);

}  // namespace hazroute::drawing
