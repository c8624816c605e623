// A floor to load by hand, and the tray of items under it.
#pragma once

#include <optional>

#include "features/play/view/board_parts.hpp"
#include "views/floor_widget.hpp"

namespace hazroute::web {

class LoadBoard {
 public:
  void draw(Ui& ui, Area area, const BoardView& view);

 private:
  void draw_item_buttons(const Ui& ui, Area row, HandPlan& hand);
  void handle_floor(const Ui& ui, Area area, const BoardView& view, const Route& route);
  void draw_tray(const Ui& ui, Area area, HandPlan& hand);
  void draw_tray_item(const Ui& ui, Area cell, double scale, HandPlan& hand, const Placement& item);
  void drag_from_tray(HandPlan& hand, const Placement& item);
  void drop(HandPlan& hand, const Placement& item, bool continues) const;

  FloorWidget floor_;
  std::optional<Placement> held_;  // Only its customer and item count.
  bool tray_drag_placed_ = false;
  std::int32_t tray_page_ = 0;
  std::int32_t rival_floor_ = 0;
};

}  // namespace hazroute::web
