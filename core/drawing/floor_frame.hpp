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
};

struct FloorPoint {
  Length x{};
  Length y{};
};

// The depth of the cab, as a share of the floor's shorter side.
inline constexpr float cab_share = 0.3F;

bool has_floor(const Instance& instance);

// With room for the cab, the door and the ruler, and for items of `route` that stick out of the floor.
FloorFrame fit_floor(const Instance& instance, Rect area, const Route* route = nullptr);
// The floor alone.
FloorFrame fit_thumbnail(const Instance& instance, Rect area);
// The height at which fit_floor fills this width.
float floor_height_for(const Instance& instance, float width);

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
