// The routes' part of the map: legs, the direction of travel and vehicle numbers.
#pragma once

#include "drawing/label_space.hpp"
#include "drawing/map.hpp"

namespace hazroute::drawing {

// The places as they fall on the picture.
struct MapPlaces {
  Rect area{};
  std::vector<Vec> pixels{};  // The customers, then the depot.
  std::int32_t visible = 0;
  float radius = 0;  // Of a customer's dot; it shrinks as they crowd, and all else with it.
};

MapPlaces map_places(const MapLayout& layout, const MapFrame& frame);

// Opaque, and paler for a route that stands back.
Colour shown_colour(const MapScene& scene, const Plan& plan, std::int32_t route, const Palette& palette);
bool stands_out(const MapScene& scene, std::int32_t route);

void add_legs(Shapes& shapes, const MapPlaces& places, const MapScene& scene, const Palette& palette);
void add_vehicle_numbers(Shapes& shapes, LabelSpace& space, const MapPlaces& places, const MapScene& scene,
                         const Palette& palette);

}  // namespace hazroute::drawing
