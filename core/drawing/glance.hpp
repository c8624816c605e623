// An instance at a glance, before it is solved: where its customers lie, and a floor with some of their
// goods.
#pragma once

#include "drawing/map_frame.hpp"
#include "drawing/picture.hpp"
#include "hazards/cargo.hpp"

namespace hazroute::drawing {

class Glance {
 public:
  // It must be well formed.
  explicit Glance(Instance instance);

  [[nodiscard]] Shapes draw(Rect area, const Palette& palette) const;

 private:
  Instance instance_;
  Cargo cargo_;
  MapLayout layout_;
  Route load_;  // Some of the first customers, as far as shelves take their goods.
};

}  // namespace hazroute::drawing
