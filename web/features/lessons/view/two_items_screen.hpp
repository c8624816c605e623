// Two items to drag, with the zone that d∞ forbids, the Euclidean one for contrast, and their measures.
#pragma once

#include "features/lessons/state/two_items.hpp"
#include "views/floor_widget.hpp"

namespace hazroute::web::lessons {

class TwoItemsScreen {
 public:
  void draw(const Ui& ui, Area area, TwoItems& items);

 private:
  void draw_floor(const Ui& ui, Area area, TwoItems& items);

  FloorWidget floor_;
};

}  // namespace hazroute::web::lessons
