#include "drawing/map_frame.hpp"

#include <map>
#include <numbers>

#include "drawing/schematic.hpp"

namespace hazroute::drawing {
namespace {

constexpr double radians_per_degree = std::numbers::pi / 180;
constexpr double kilometres_per_degree = 6371 * radians_per_degree;

double kilometres_per_degree_east(const Projection& projection) {
  return kilometres_per_degree * std::max(0.01, std::cos(projection.origin.y * radians_per_degree));
}

// The seeds of a sunflower: any number of them lie evenly around the first.
Vec fan_offset(std::int32_t rank) {
  constexpr float golden_angle = 2.39996F;
  const auto seed = static_cast<float>(rank);
  const float radius = rank == 0 ? 0 : 8 * std::sqrt(seed + 2);
  return Vec{std::cos(golden_angle * (seed - 1)), std::sin(golden_angle * (seed - 1))} * radius;
}

}  // namespace

Projection projection_for(const Instance& instance) {
  if (instance.geometry != Geometry::geographic) return {instance.geometry, {}};
  double south = instance.depot.position.y;
  double north = south;
  for (const Customer& customer : instance.customers) {
    south = std::min(south, customer.position.y);
    north = std::max(north, customer.position.y);
  }
  return {instance.geometry, {instance.depot.position.x, (south + north) / 2}};
}

Point to_map(const Projection& projection, Point position) {
  if (projection.geometry != Geometry::geographic) return position;
  // The remainder keeps a round across the date line in one piece.
  return {std::remainder(position.x - projection.origin.x, 360) * kilometres_per_degree_east(projection),
          (position.y - projection.origin.y) * kilometres_per_degree};
}

Point to_position(const Projection& projection, Point on_map) {
  if (projection.geometry != Geometry::geographic) return on_map;
  return {std::remainder(projection.origin.x + on_map.x / kilometres_per_degree_east(projection), 360),
          std::clamp(projection.origin.y + on_map.y / kilometres_per_degree, -90.0, 90.0)};
}

MapLayout lay_out_map(const Instance& instance, const Projection& projection) {
  MapLayout layout{projection};
  if (instance.geometry == Geometry::none) {
    layout.points = schematic_positions(instance);
  } else {
    for (CustomerIndex place = 0; place <= depot_index(instance); ++place) {
      layout.points.push_back(to_map(projection, position_of(instance, place)));
    }
  }
  std::map<std::pair<double, double>, std::int32_t> sharers{
      {{layout.points.back().x, layout.points.back().y}, 1}};
  layout.offsets.resize(layout.points.size());
  for (CustomerIndex place = 0; place < depot_index(instance); ++place) {
    layout.offsets[place] = fan_offset(sharers[{layout.points[place].x, layout.points[place].y}]++);
  }
  return layout;
}

MapFrame fit_map(const MapLayout& layout, Rect area) {
  Point low = layout.points.back();
  Point high = low;
  for (const Point point : layout.points) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  const double across = std::max(1.0F, width(area) - std::min(96.0F, width(area) / 4));
  const double down = std::max(1.0F, height(area) - std::min(48.0F, height(area) / 4));
  const double units_per_pixel = std::max((high.x - low.x) / across, (high.y - low.y) / down);
  // A single point gets 100 units around it.
  const double scale = units_per_pixel > 1e-12 ? 1 / units_per_pixel : down / 100;
  return {area, {(low.x + high.x) / 2, (low.y + high.y) / 2}, scale};
}

Vec to_pixel(const MapFrame& frame, Point on_map) {
  return centre(frame.area) + Vec{static_cast<float>((on_map.x - frame.centre.x) * frame.scale),
                                  static_cast<float>((frame.centre.y - on_map.y) * frame.scale)};
}

Point from_pixel(const MapFrame& frame, Vec pixel) {
  const Vec offset = pixel - centre(frame.area);
  return {frame.centre.x + offset.x / frame.scale, frame.centre.y - offset.y / frame.scale};
}

Vec place_pixel(const MapLayout& layout, const MapFrame& frame, CustomerIndex place) {
  return to_pixel(frame, layout.points[place]) + layout.offsets[place];
}

MapFrame zoomed(MapFrame frame, Vec pivot, double factor) {
  const Point fixed = from_pixel(frame, pivot);
  frame.scale *= factor;
  frame.centre = {fixed.x + (frame.centre.x - fixed.x) / factor,
                  fixed.y + (frame.centre.y - fixed.y) / factor};
  return frame;
}

MapFrame panned(MapFrame frame, Vec by) {
  frame.centre = from_pixel(frame, centre(frame.area) - by);
  return frame;
}

std::optional<CustomerIndex> place_at(const MapLayout& layout, const MapFrame& frame, Vec pixel,
                                      float reach) {
  std::optional<CustomerIndex> nearest;
  for (CustomerIndex place = 0; place < count_of(layout.points); ++place) {
    const float distance = norm(place_pixel(layout, frame, place) - pixel);
    if (distance > reach) continue;
    reach = distance;
    nearest = place;
  }
  return nearest;
}

std::optional<std::int32_t> route_at(const MapLayout& layout, const MapFrame& frame, const Plan& plan,
                                     Vec pixel, float reach) {
  std::optional<std::int32_t> nearest;
  for (std::int32_t route = 0; route < count_of(plan.routes); ++route) {
    for_each_leg(plan.routes[route], count_of(layout.points) - 1, [&](CustomerIndex from, CustomerIndex to) {
      const float distance =
          distance_to_line(pixel, place_pixel(layout, frame, from), place_pixel(layout, frame, to));
      if (distance > reach) return;
      reach = distance;
      nearest = route;
    });
  }
  return nearest;
}

}  // namespace hazroute::drawing
