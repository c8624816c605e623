// Finds room for the figures and tags that lie over a floor. None ever covers another.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "drawing/geometry.hpp"

namespace hazroute::drawing {

// A figure's plate, and the line that belongs to it, if any.
struct FigureSpot {
  Rect plate{};
  Rect line{};
};

class FigureSpace {
 public:
  explicit FigureSpace(Rect area) : area_(area) {}

  // A figure covers this only for want of a better place.
  void avoid(Rect rect) { avoided_.push_back(rect); }
  // No figure may cover this.
  void take(Rect rect) { taken_.push_back(rect); }

  // Takes the free candidate inside the area that hides least; the earliest of equals. Gives its index.
  std::optional<std::size_t> claim(std::span<const FigureSpot> candidates);

 private:
  Rect area_;
  std::vector<Rect> avoided_;
  std::vector<Rect> taken_;
};

}  // namespace hazroute::drawing
