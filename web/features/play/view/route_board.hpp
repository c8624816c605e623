// A map on which routes are built by hand, and how full the vehicle under way is.
#pragma once

#include "features/play/view/board_parts.hpp"
#include "views/map_widget.hpp"

namespace hazroute::web {

class RouteBoard {
 public:
  void draw(Ui& ui, Area area, const BoardView& view);

 private:
  MapWidget map_;
};

}  // namespace hazroute::web
