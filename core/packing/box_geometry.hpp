// Edges and overlaps of boxes, for the shelf packer and the loading stories.
#pragma once

#include <algorithm>

#include "model/box.hpp"

namespace hazroute::boxes {

inline Length x_end(const Box& box) { return box.x + box.width; }
inline Length y_end(const Box& box) { return box.y + box.length; }
inline bool is_empty(const Box& box) { return box.width <= Length() || box.length <= Length(); }

// Boxes that only touch do not overlap.
inline bool overlap(const Box& a, const Box& b) {
  return a.x < x_end(b) && b.x < x_end(a) && a.y < y_end(b) && b.y < y_end(a);
}

inline bool contains(const Box& outer, const Box& inner) {
  return outer.x <= inner.x && outer.y <= inner.y && x_end(inner) <= x_end(outer) &&
         y_end(inner) <= y_end(outer);
}

inline Box grown(const Box& box, Length by) {
  return {box.x - by, box.y - by, box.width + by * 2, box.length + by * 2};
}

// d∞ between the edges.
inline Length gap_between(const Box& a, const Box& b) {
  return std::max({a.x - x_end(b), b.x - x_end(a), a.y - y_end(b), b.y - y_end(a), Length()});
}

// By increasing y, then x.
inline bool starts_before(const Box& a, const Box& b) {
  if (a.y != b.y) return a.y < b.y;
  return a.x != b.x ? a.x < b.x : a.width < b.width;
}

}  // namespace hazroute::boxes
