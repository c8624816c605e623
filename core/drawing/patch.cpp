#include "drawing/patch.hpp"

#include <iterator>

namespace hazroute::drawing {
namespace {

// Where an upright line enters and leaves the union, from the top down.
using Crossings = std::vector<float>;

// Just to the right of `x`. The rectangles are sorted by their tops.
Crossings crossings_at(const std::vector<Rect>& rects, float x) {
  Crossings crossings;
  for (const Rect& rect : rects) {
    if (x < rect.min.x || x >= rect.max.x) continue;
    if (crossings.empty() || rect.min.y > crossings.back()) {
      crossings.insert(crossings.end(), {rect.min.y, rect.max.y});
    } else {
      crossings.back() = std::max(crossings.back(), rect.max.y);
    }
  }
  return crossings;
}

}  // namespace

// Sweeps from left to right, in strips within which the crossings stay the same.
Patch patch_of(std::vector<Rect> rects) {
  std::erase_if(rects, is_empty);
  std::sort(rects.begin(), rects.end(), [](Rect a, Rect b) { return a.min.y < b.min.y; });
  std::vector<float> sides;
  for (const Rect& rect : rects) sides.insert(sides.end(), {rect.min.x, rect.max.x});
  std::sort(sides.begin(), sides.end());
  sides.erase(std::unique(sides.begin(), sides.end()), sides.end());

  Patch patch;
  Crossings strip;
  float left = 0;
  for (const float x : sides) {
    Crossings next = crossings_at(rects, x);
    if (next == strip) continue;
    for (std::size_t top = 0; top < strip.size(); top += 2)
      patch.pieces.push_back({{left, strip[top]}, {x, strip[top + 1]}});
    for (const float y : strip) patch.outline.emplace_back(Vec{left, y}, Vec{x, y});
    // The outline runs down this side wherever just one of the two strips is inside.
    Crossings turns;
    std::set_symmetric_difference(strip.begin(), strip.end(), next.begin(), next.end(),
                                  std::back_inserter(turns));
    for (std::size_t top = 0; top < turns.size(); top += 2)
      patch.outline.emplace_back(Vec{x, turns[top]}, Vec{x, turns[top + 1]});
    strip = std::move(next);
    left = x;
  }
  return patch;
}

}  // namespace hazroute::drawing
