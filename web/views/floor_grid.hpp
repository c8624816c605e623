// All floors of the plan on stage.
#pragma once

#include <tuple>

#include "drawing/picture.hpp"
#include "state/stage.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

class FloorGrid {
 public:
  // For a stage with a route. A click chooses a vehicle; returns whether there was one.
  bool draw(const Ui& ui, Area area, Stage& stage);

 private:
  // Drawing costs more than painting, so the picture is kept for one plan, place and theme.
  drawing::Shapes picture_;
  std::tuple<std::int32_t, drawing::Rect, bool> picture_key_{-1, {}, false};
};

}  // namespace hazroute::web
