// One step of a loading on the floor: free rectangles, refusals, and the item on its way from the door to its
// place.
#pragma once

#include <optional>

#include "drawing/figure_space.hpp"
#include "drawing/floor.hpp"

namespace hazroute::drawing {

// The step that the scene explains: the one under way, else the last that is done.
std::optional<std::int32_t> explained_step(const FloorScene& scene);

// These are for a scene with an explained step. The first goes under the items, the second over them.
void add_step_ground(Shapes& shapes, const FloorFrame& frame, const FloorScene& scene,
                     const Palette& palette);
void add_step_marks(Shapes& shapes, const Instance& instance, const FloorFrame& frame,
                    const FloorScene& scene, const Palette& palette, FigureSpace& space);

// The item at which shelves fail waits outside the door, in room taken from a picture of this width.
float room_for_left_out(const Instance& instance, const Placement& item, float width);
Shapes draw_left_out(const Instance& instance, const FloorFrame& frame, const Placement& item, Rect room,
                     const Palette& palette);

struct Arrival {
  Rect rect{};
  float opacity = 1;
};

// Where the item under way is; for a scene whose progress is above 0.
Arrival arrival(const Instance& instance, const FloorFrame& frame, const FloorScene& scene);

}  // namespace hazroute::drawing
