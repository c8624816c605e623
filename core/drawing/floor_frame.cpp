#include "drawing/floor_frame.hpp"

#include "drawing/words.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"

namespace hazroute::drawing {
namespace {

// In pixels: above for the shelves' numbers, below for the ruler, at the right for the door.
constexpr float room_above = 22;
constexpr float room_below = 28;
constexpr float room_for_door = 48;

// In units of the instance, lying as the picture does.
struct Extent {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;
};

const Vehicle& vehicle_for(const Instance& instance, const Route* route) {
  return route != nullptr ? vehicle_of(instance, *route) : roomiest_vehicle(instance);
}

Extent vehicle_extent(const Vehicle& vehicle) {
  const double across = to_units(vehicle.width);
  const double along = to_units(vehicle.length);
  return {-cab_share * std::min(across, along), 0, along, across};
}

FloorFrame fit(const Vehicle& vehicle, Rect area, Rect room, Extent extent) {
  const double along = extent.right - extent.left;
  const double across = extent.bottom - extent.top;
  const double scale = std::min(std::max(width(room), 1.0F) / along, std::max(height(room), 1.0F) / across);
  const auto pixels = [scale](double right, double down) {
    return Vec{static_cast<float>(right * scale), static_cast<float>(down * scale)};
  };
  const Vec corner = centre(room) - pixels(extent.left + along / 2, extent.top + across / 2);
  const Vec size = pixels(to_units(vehicle.length), to_units(vehicle.width));
  return {area, {corner, corner + size}, scale, vehicle.width, vehicle.length};
}

Length to_length(double units) {
  const double limit = to_units(limits::length);
  return Length(std::llround(std::clamp(units, -limit, limit) * thousandths));
}

}  // namespace

bool has_floor(const Instance& instance) {
  return instance.vehicles.front().width > Length() && instance.vehicles.front().length > Length();
}

FloorFrame fit_floor(const Instance& instance, Rect area, const Route* route) {
  Extent extent = vehicle_extent(vehicle_for(instance, route));
  // An item that lies miles away would leave nothing to see.
  const double reach = std::max(extent.right, extent.bottom);
  for (std::int32_t i = 0; route != nullptr && i < count_of(route->placements); ++i) {
    if (!is_known(instance, route->placements[i])) continue;
    const Box box = box_of(instance, route->placements[i]);
    extent = {std::clamp(to_units(box.y), -reach, extent.left),
              std::clamp(to_units(box.x), -reach, extent.top),
              std::clamp(to_units(box.y + box.length), extent.right, 2 * reach),
              std::clamp(to_units(box.x + box.width), extent.bottom, 2 * reach)};
  }
  return fit(vehicle_for(instance, route), area,
             {area.min + Vec{2, room_above}, area.max - Vec{room_for_door, room_below}}, extent);
}

FloorFrame fit_thumbnail(const Instance& instance, Rect area, const Route* route) {
  Extent extent;
  for (const Vehicle& vehicle : instance.vehicles) {
    extent.right = std::max(extent.right, to_units(vehicle.length));
    extent.bottom = std::max(extent.bottom, to_units(vehicle.width));
  }
  return fit(vehicle_for(instance, route), area, area, extent);
}

float floor_height_for(const Instance& instance, float width, const Route* route) {
  const Extent extent = vehicle_extent(vehicle_for(instance, route));
  const auto aspect = static_cast<float>(extent.bottom / (extent.right - extent.left));
  return (width - 2 - room_for_door) * aspect + room_above + room_below;
}

Vec to_pixel(const FloorFrame& frame, FloorPoint point) {
  return frame.floor.min + Vec{static_cast<float>(to_units(point.y) * frame.scale),
                               static_cast<float>(to_units(point.x) * frame.scale)};
}

FloorPoint from_pixel(const FloorFrame& frame, Vec pixel) {
  const Vec offset = pixel - frame.floor.min;
  return {to_length(offset.y / frame.scale), to_length(offset.x / frame.scale)};
}

Rect to_rect(const FloorFrame& frame, const Box& box) {
  return {to_pixel(frame, {box.x, box.y}), to_pixel(frame, {box.x + box.width, box.y + box.length})};
}

FloorFrame zoomed(FloorFrame frame, Vec pivot, double factor) {
  const auto times = static_cast<float>(factor);
  frame.floor = {between(pivot, frame.floor.min, times), between(pivot, frame.floor.max, times)};
  frame.scale *= factor;
  return frame;
}

FloorFrame panned(FloorFrame frame, Vec by) {
  frame.floor = {frame.floor.min + by, frame.floor.max + by};
  return frame;
}

std::optional<std::int32_t> placement_at(const Instance& instance, const FloorFrame& frame,
                                         const Layout& placements, std::int32_t count, Vec pixel) {
  for (std::int32_t i = std::min(count, count_of(placements)) - 1; i >= 0; --i) {
    if (is_known(instance, placements[i]) &&
        contains(to_rect(frame, box_of(instance, placements[i])), pixel)) {
      return i;
    }
  }
  return std::nullopt;
}

}  // namespace hazroute::drawing
