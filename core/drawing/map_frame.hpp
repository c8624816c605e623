// Where the places of an instance lie on a flat map, and which part of that map a picture shows.
#pragma once

#include <optional>
#include <vector>

#include "drawing/geometry.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute::drawing {

// Positions to map points and back. Degrees become kilometres, true to scale at the origin's latitude.
struct Projection {
  Geometry geometry = Geometry::planar;
  Point origin{};
};

Projection projection_for(const Instance& instance);
Point to_map(const Projection& projection, Point position);
Point to_position(const Projection& projection, Point on_map);

struct MapLayout {
  Projection projection{};
  std::vector<Point> points{};  // The customers, then the depot; y runs upwards.
  // Places that share a point fan out around it by so many pixels; the depot stays.
  std::vector<Vec> offsets{};
};

MapLayout lay_out_map(const Instance& instance, const Projection& projection);
inline MapLayout lay_out_map(const Instance& instance) {
  return lay_out_map(instance, projection_for(instance));
}

struct MapFrame {
  Rect area{};
  Point centre{};    // The map point in the middle of the area.
  double scale = 1;  // Pixels per unit of the map.
};

// Shows every place, with room for labels.
MapFrame fit_map(const MapLayout& layout, Rect area);

Vec to_pixel(const MapFrame& frame, Point on_map);
Point from_pixel(const MapFrame& frame, Vec pixel);
Vec place_pixel(const MapLayout& layout, const MapFrame& frame, CustomerIndex place);

// What is under the pivot stays there.
MapFrame zoomed(MapFrame frame, Vec pivot, double factor);
MapFrame panned(MapFrame frame, Vec by);

// The nearest within reach. A place may be the depot.
std::optional<CustomerIndex> place_at(const MapLayout& layout, const MapFrame& frame, Vec pixel, float reach);
std::optional<std::int32_t> route_at(const MapLayout& layout, const MapFrame& frame, const Plan& plan,
                                     Vec pixel, float reach);

// Calls visit(from, to) for each leg, the two at the depot included. Skips customers that do not exist.
template <typename Visit>
void for_each_leg(const Route& route, CustomerIndex depot, Visit visit) {
  CustomerIndex from = depot;
  for (const CustomerIndex to : route.customers) {
    if (to < 0 || to >= depot) continue;
    visit(from, to);
    from = to;
  }
  if (from != depot) visit(from, depot);
}

}  // namespace hazroute::drawing
