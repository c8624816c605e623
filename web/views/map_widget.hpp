// A map that pans, zooms and says what the pointer is on. It knows nothing of the stage: see stage_map.hpp.
// Each frame: set_instance, interact, draw.
#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "drawing/map.hpp"
#include "views/gestures.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

struct MapOptions {
  std::string_view label = "Map";  // In hazroute.widgets().
  bool drag_places = false;        // Dragging a customer or the depot is reported, and does not pan.
  bool plain_wheel_zooms = true;   // Off where the page around it scrolls: then only a pinch or Ctrl does.
  bool zoom_buttons = true;
  // Dragging a customer is reported with the route that it is over. With `only_stop`, no other can be
  // dragged.
  bool drag_stops = false;
  std::optional<CustomerIndex> only_stop{};
};

struct PlaceDrag {
  CustomerIndex place = 0;  // May be the depot.
  Point position{};         // As the instance would store it.
  bool started = false;
  bool ended = false;
  std::optional<std::int32_t> onto{};  // With MapOptions::drag_stops: another route than its own.
};

struct MapInput {
  std::optional<Point> pointer{};        // As a position of the instance, while it is over the map.
  std::optional<CustomerIndex> place{};  // Under the pointer; may be the depot.
  std::optional<std::int32_t> route{};   // Under the pointer, if no place is.
  bool clicked = false;
  std::optional<PlaceDrag> drag{};
};

class MapWidget {
 public:
  // Costs nothing while it is the same one. With `keep_view`, as after an edit, the map stays where it is.
  void set_instance(const std::shared_ptr<const Instance>& instance, bool keep_view = false);

  MapInput interact(Ui& ui, Area area, const Plan* plan, const MapOptions& options = {});
  // Sets the scene's `reserved`.
  void draw(Ui& ui, drawing::MapScene scene);

  // For drawing on top of it.
  [[nodiscard]] ImVec2 pixel_of(CustomerIndex place) const;
  [[nodiscard]] const drawing::MapFrame& frame() const { return frame_; }

  void show_all();
  // Looks where the other looks, for maps side by side.
  void follow(const MapWidget& other);

 private:
  void zoom(drawing::Vec pivot, double factor);
  void draw_zoom_buttons(Ui& ui);
  void list_places() const;
  void fit(Area area);
  [[nodiscard]] std::optional<std::int32_t> other_route_at(const Plan& plan, CustomerIndex dragged,
                                                           drawing::Vec pixel) const;
  std::optional<PlaceDrag> drag_place(const Gestures& gestures, std::optional<CustomerIndex> under);

  std::shared_ptr<const Instance> instance_;
  drawing::MapLayout layout_;
  drawing::MapLayout fitted_layout_;  // What the view was fitted to; edits leave it alone.
  drawing::MapFrame frame_;
  // Relative to the fitted view, so that both outlast a change of the window's size.
  double zoom_ = 1;
  std::optional<Point> centre_;
  bool zoom_buttons_ = false;
  std::optional<PlaceDrag> grabbed_;
  drawing::Vec grip_;
  // Placing the labels costs more than painting, so the picture is kept while its key stays the same.
  drawing::Shapes picture_;
  std::vector<std::uint8_t> picture_key_;
};

}  // namespace hazroute::web
