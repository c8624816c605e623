// A vehicle's floor that zooms and says which item the pointer is on. Each frame: interact, then draw.
#pragma once

#include <optional>
#include <string_view>

#include "drawing/floor.hpp"
#include "views/gestures.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

struct FloorOptions {
  std::string_view label = "Floor";  // In hazroute.widgets().
  bool drag_items = false;           // Dragging an item is reported, and does not pan.
  bool plain_wheel_zooms = true;
  std::optional<std::int32_t> standing{};  // Only so many of the placements can be pointed at.
  bool fit_stray_items = false;            // Makes room for items that stick out of the floor.
};

struct ItemDrag {
  std::int32_t placement = 0;
  drawing::FloorPoint corner{};  // Where the pointer would put it: not snapped, and maybe off the floor.
  bool started = false;
  bool ended = false;
};

struct FloorInput {
  std::optional<drawing::FloorPoint> pointer{};
  std::optional<std::int32_t> placement{};  // Under the pointer.
  bool clicked = false;
  std::optional<ItemDrag> drag{};
};

class FloorWidget {
 public:
  // The instance must have a floor.
  FloorInput interact(Area area, const Instance& instance, const Route& route,
                      const FloorOptions& options = {});
  void draw(const Ui& ui, const Instance& instance, const drawing::FloorScene& scene) const;

  // For drawing on top of it, and for dropping an item that was picked up elsewhere.
  [[nodiscard]] const drawing::FloorFrame& frame() const { return frame_; }
  void show_all();

 private:
  void move_view(const drawing::FloorFrame& fitted, const Gestures& gestures);
  std::optional<ItemDrag> drag_item(const Gestures& gestures);

  drawing::FloorFrame frame_;
  double zoom_ = 1;
  drawing::Vec shift_;  // Of the floor's middle from its fitted place.
  std::optional<ItemDrag> grabbed_;
  drawing::Vec grip_;
};

}  // namespace hazroute::web
