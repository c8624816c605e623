// Keeps track of which parts of a picture are taken, so that labels do not collide.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "drawing/geometry.hpp"

namespace hazroute::drawing {

class LabelSpace {
 public:
  explicit LabelSpace(Rect area);

  // No label may cover this.
  void take(Rect rect);
  // A label covers this line only for want of a better place.
  void avoid(Vec from, Vec to);

  // Takes the free candidate inside the area that covers the least of the lines; the earliest of equals.
  std::optional<Rect> claim(std::span<const Rect> candidates);

 private:
  enum class Cell : std::uint8_t { free, crossed, taken };

  [[nodiscard]] std::int32_t column(float x) const;
  [[nodiscard]] std::int32_t row(float y) const;
  [[nodiscard]] std::optional<std::int32_t> crossings(Rect rect) const;

  Rect area_;
  std::int32_t columns_;
  std::int32_t rows_;
  std::vector<Cell> cells_;
};

}  // namespace hazroute::drawing
