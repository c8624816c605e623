// The vehicle around a floor, seen from above: cab, wheels, walls, door and ruler.
#pragma once

#include <span>

#include "drawing/floor_frame.hpp"
#include "drawing/picture.hpp"

namespace hazroute::drawing {

// Along the picture. An axle that lies before the cab is drawn under it.
float axle_pixel(const FloorFrame& frame, const Axle& axle);

// Goes under the load.
void add_chassis(Shapes& shapes, const FloorFrame& frame, std::span<const Axle> axles,
                 std::optional<std::int32_t> vehicle, const Palette& palette);
// Goes over the load.
void add_walls(Shapes& shapes, const Instance& instance, const FloorFrame& frame, const Palette& palette);

}  // namespace hazroute::drawing
