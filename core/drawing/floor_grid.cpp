#include "drawing/floor_grid.hpp"

#include "drawing/marks.hpp"

namespace hazroute::drawing {
namespace {

constexpr float least_whole_floor = 72;  // Across it, in pixels.
constexpr float number_column = 26;

Rect thumbnail_room(Rect cell) {
  const float margin = std::min(4.0F, height(cell) / 10);
  cell.min.x += width(cell) > 3 * number_column ? number_column : 0;
  return grown(cell, -margin);
}

}  // namespace

std::vector<Rect> floor_cells(const Instance& instance, std::int32_t vehicles, Rect area) {
  const auto cell_size = [&](std::int32_t columns) {
    const std::int32_t rows = (vehicles + columns - 1) / columns;
    return Vec{width(area) / static_cast<float>(columns), height(area) / static_cast<float>(rows)};
  };
  const auto scale = [&](std::int32_t columns) {
    return fit_thumbnail(instance, thumbnail_room({{}, cell_size(columns)})).scale;
  };
  std::int32_t best = 1;
  for (std::int32_t columns = 2; columns <= vehicles; ++columns) {
    if (scale(columns) > scale(best)) best = columns;
  }
  std::vector<Rect> cells;
  for (std::int32_t vehicle = 0; vehicle < vehicles; ++vehicle) {
    const Vec size = cell_size(best);
    const std::int32_t row = vehicle / best;
    const Vec corner =
        area.min + Vec{size.x * static_cast<float>(vehicle % best), size.y * static_cast<float>(row)};
    cells.push_back({corner, corner + size});
  }
  return cells;
}

Shapes draw_floor_grid(const Instance& instance, const Cargo& cargo, const Plan& plan,
                       std::span<const Violation> violations, Rect area, const Palette& palette) {
  Shapes shapes;
  for (std::int32_t vehicle = 0; const Rect cell : floor_cells(instance, count_of(plan.routes), area)) {
    const Route& route = plan.routes[vehicle];
    const Route unloaded{.type = route.type};
    if (const FloorFrame frame = fit_floor(instance, grown(cell, -4), &unloaded);
        height(frame.floor) >= least_whole_floor) {
      const FloorScene scene{.route = &route, .vehicle = vehicle, .violations = violations, .most_gaps = 1};
      append(shapes, draw_loaded_floor(instance, cargo, frame, scene, palette));
    } else {
      const Rect room = thumbnail_room(cell);
      const FloorFrame small = fit_thumbnail(instance, room, &route);
      append(shapes, draw_thumbnail(instance, cargo.conflicts(), small, route, palette));
      const Colour colour = route_colour(palette, vehicle);
      const Vec at{small.floor.min.x - number_column / 2 - 1, centre(cell).y};
      if (room.min.x > cell.min.x + number_column)
        add_badge(shapes, {at, std::to_string(vehicle + 1), text_colour_on(colour), 10, Align::centre, true},
                  colour);
    }
    ++vehicle;
  }
  return shapes;
}

}  // namespace hazroute::drawing
