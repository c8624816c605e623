// Where a vehicle's floor lies in a picture: on its side, the front wall at the left and the door at the
// right. So the floor's y runs to the right, and its x downwards.
#pragma once

#include <optional>

#include "drawing/geometry.hpp"
#include "model/box.hpp"

namespace hazroute::drawing {

struct FloorFrame {
  Rect area{};       // Nothing is drawn far outside it.
  Rect floor{};      // Reaches past the area when zoomed in.
  double scale = 1;  // Pixels per unit of the instance.
  Length width{};    // Of the floor.
  Length length{};
};

struct FloorPoint {
  Length x{};
  Length y{};
};

// The depth of the cab, as a share of the floor's shorter side.
inline constexpr float cab_share = 0.3F;

bool has_floor(const Instance& instance);

// The floor is that of the route's type, or without a route of the roomiest.

// With room for the cab, the door and the ruler, and for items of `route` that stick out of the floor.
FloorFrame fit_floor(const Instance& instance, Rect area, const Route* route = nullptr);
// The floor alone, at a scale at which that of any type would fit.
FloorFrame fit_thumbnail(const Instance& instance, Rect area, const Route* route = nullptr);
// The height at which fit_floor fills this width.
float floor_height_for(const Instance& instance, float width, const Route* route = nullptr);

Vec to_pixel(const FloorFrame& frame, FloorPoint point);
FloorPoint from_pixel(const FloorFrame& frame, Vec pixel);
Rect to_rect(const FloorFrame& frame, const Box& box);

// What is under the pivot stays there.
FloorFrame zoomed(FloorFrame frame, Vec pivot, double factor);
FloorFrame panned(FloorFrame frame, Vec by);

// The topmost among the first `count` placements.
std::optional<std::int32_t> placement_at(const Instance& instance, const FloorFrame& frame,
                                         const Layout& placements, std::int32_t count, Vec pixel);

}  // namespace hazroute::drawing
