#include "drawing/map_routes.hpp"

#include <numeric>

#include "drawing/marks.hpp"

namespace hazroute::drawing {
namespace {

constexpr std::int32_t most_numbered_routes = 30;

CustomerIndex depot_of(const MapPlaces& places) { return count_of(places.pixels) - 1; }

// Answers in constant time which route of a plan has a leg, in either direction.
class LegIndex {
 public:
  LegIndex(const Plan* plan, CustomerIndex depot) : depot_(depot), visits_(depot + 1) {
    for (std::int32_t route = 0; plan != nullptr && route < count_of(plan->routes); ++route) {
      for_each_leg(plan->routes[route], depot, [&](CustomerIndex from, CustomerIndex to) {
        visits_[from].after = to;
        visits_[to].before = from;
        visits_[to].route = route;
      });
    }
  }

  [[nodiscard]] std::optional<std::int32_t> route_with(CustomerIndex a, CustomerIndex b) const {
    if (a == depot_) std::swap(a, b);
    const Visit& visit = visits_[a];
    return visit.before == b || visit.after == b ? std::optional(visit.route) : std::nullopt;
  }

 private:
  struct Visit {
    CustomerIndex before = -1;
    CustomerIndex after = -1;
    std::int32_t route = 0;
  };

  CustomerIndex depot_;
  std::vector<Visit> visits_;
};

float leg_width(const MapPlaces& places, bool strong) {
  return std::max(1.0F, 0.4F * places.radius) + (strong ? 1.3F : 0);
}

void add_leg(Shapes& shapes, const MapPlaces& places, CustomerIndex from, CustomerIndex to, Stroke stroke) {
  if (const auto line = clip_line(places.pixels[from], places.pixels[to], places.area)) {
    shapes.push_back(Segment{line->first, line->second, stroke});
  }
}

void add_direction(Shapes& shapes, const MapPlaces& places, CustomerIndex from, CustomerIndex to,
                   Stroke leg) {
  const auto line = clip_line(places.pixels[from], places.pixels[to], places.area);
  const float size = 5 + 1.7F * leg.width;
  if (!line || norm(line->second - line->first) < 2 * places.radius + 3 * size) return;
  const Vec heading = direction(line->second - line->first);
  add_arrowhead(shapes, between(line->first, line->second, 0.6F) + heading * (size / 2), heading, size,
                leg.colour);
}

void add_vanishing_legs(Shapes& shapes, const MapPlaces& places, const MapScene& scene,
                        const Palette& palette) {
  const LegIndex current(scene.plan, depot_of(places));
  for (std::int32_t route = 0; route < count_of(scene.previous->routes); ++route) {
    const Colour colour = faded(shown_colour(scene, *scene.previous, route, palette), 1 - scene.change);
    for_each_leg(scene.previous->routes[route], depot_of(places), [&](CustomerIndex from, CustomerIndex to) {
      if (!current.route_with(from, to))
        add_leg(shapes, places, from, to, {colour, leg_width(places, false)});
    });
  }
}

void add_differing_legs(Shapes& shapes, const MapPlaces& places, const MapScene& scene,
                        const Palette& palette) {
  const LegIndex other(scene.compared, depot_of(places));
  const Stroke glow{mixed(palette.paper, palette.accent, 0.22F), leg_width(places, true) + 7};
  for (const Route& route : scene.plan->routes) {
    for_each_leg(route, depot_of(places), [&](CustomerIndex from, CustomerIndex to) {
      if (!other.route_with(from, to)) add_leg(shapes, places, from, to, glow);
    });
  }
}

void add_overweight_routes(Shapes& shapes, const MapPlaces& places, const MapScene& scene,
                           const Palette& palette) {
  const Stroke glow{mixed(palette.paper, palette.conflict, 0.25F), leg_width(places, true) + 7};
  for (std::int32_t route = 0; route < count_of(scene.plan->routes); ++route) {
    const auto concerns_route = [route](const Violation& violation) {
      return violation.route == route && violation.kind == ViolationKind::over_capacity;
    };
    if (std::none_of(scene.violations.begin(), scene.violations.end(), concerns_route)) continue;
    for_each_leg(scene.plan->routes[route], depot_of(places),
                 [&](CustomerIndex from, CustomerIndex to) { add_leg(shapes, places, from, to, glow); });
  }
}

void add_route(Shapes& shapes, const MapPlaces& places, const MapScene& scene, const LegIndex* before,
               std::int32_t route, const Palette& palette) {
  const bool strong = stands_out(scene, route);
  const bool single = scene.plan->routes[route].customers.size() == 1;
  const bool crowded = places.visible > 150;
  const Colour colour = shown_colour(scene, *scene.plan, route, palette);
  for_each_leg(scene.plan->routes[route], depot_of(places), [&](CustomerIndex from, CustomerIndex to) {
    Stroke stroke{colour, scene.merging && single ? 1 : leg_width(places, strong)};
    if (before != nullptr) {
      const std::optional<std::int32_t> old = before->route_with(from, to);
      stroke.colour = old ? mixed(shown_colour(scene, *scene.previous, *old, palette), colour, scene.change)
                          : faded(colour, scene.change);
    }
    // In a crowd the long legs to the depot would hide everything else.
    const bool at_depot = from == depot_of(places) || to == depot_of(places);
    if (crowded && at_depot && !strong) stroke.colour = faded(stroke.colour, 0.25F);
    add_leg(shapes, places, from, to, stroke);
    if (!scene.merging && !single && (strong || !crowded)) add_direction(shapes, places, from, to, stroke);
  });
}

// Those that stand out come last.
std::vector<std::int32_t> routes_back_to_front(const MapScene& scene) {
  std::vector<std::int32_t> routes(scene.plan->routes.size());
  std::iota(routes.begin(), routes.end(), 0);
  std::stable_partition(routes.begin(), routes.end(),
                        [&](std::int32_t route) { return !stands_out(scene, route); });
  return routes;
}

// Points on the route's legs, the longest between two customers first.
std::vector<Rect> number_spots(const MapPlaces& places, const Route& route, Vec size) {
  std::vector<std::pair<float, Rect>> spots;
  for_each_leg(route, depot_of(places), [&](CustomerIndex from, CustomerIndex to) {
    const auto line = clip_line(places.pixels[from], places.pixels[to], places.area);
    if (!line) return;
    const bool at_depot = from == depot_of(places) || to == depot_of(places);
    const float room = norm(line->second - line->first) * (at_depot ? 0.5F : 1);
    spots.emplace_back(room, around(between(line->first, line->second, 0.33F), size));
    spots.emplace_back(room / 4, around(between(line->first, line->second, 0.6F), size));
  });
  std::stable_sort(spots.begin(), spots.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<Rect> rects;
  rects.reserve(spots.size());
  for (const auto& spot : spots) rects.push_back(spot.second);
  return rects;
}

}  // namespace

MapPlaces map_places(const MapLayout& layout, const MapFrame& frame) {
  MapPlaces places{frame.area};
  places.pixels.reserve(layout.points.size());
  for (CustomerIndex place = 0; place < count_of(layout.points); ++place) {
    places.pixels.push_back(place_pixel(layout, frame, place));
    if (contains(frame.area, places.pixels.back())) ++places.visible;
  }
  const float side = std::min(width(frame.area), height(frame.area));
  const float spacing = side / std::sqrt(static_cast<float>(std::max(places.visible, 1)));
  places.radius = std::clamp(spacing / 10, 1.6F, 5.5F);
  return places;
}

bool stands_out(const MapScene& scene, std::int32_t route) {
  return !scene.merging && (scene.chosen_route == route || scene.hovered_route == route);
}

Colour shown_colour(const MapScene& scene, const Plan& plan, std::int32_t route, const Palette& palette) {
  const Tour& customers = plan.routes[route].customers;
  if (scene.merging) {
    // Each merge renumbers the routes, but a route keeps its lowest customer.
    if (customers.size() < 2) return palette.faint;
    return route_colour(palette, *std::min_element(customers.begin(), customers.end()));
  }
  const bool stands_back = scene.chosen_route && !stands_out(scene, route);
  return mixed(palette.paper, route_colour(palette, route), stands_back ? scene.other_routes : 1);
}

void add_legs(Shapes& shapes, const MapPlaces& places, const MapScene& scene, const Palette& palette) {
  const bool changing = scene.previous != nullptr && scene.change < 1;
  if (scene.compared != nullptr) add_differing_legs(shapes, places, scene, palette);
  if (!scene.violations.empty()) add_overweight_routes(shapes, places, scene, palette);
  if (changing) add_vanishing_legs(shapes, places, scene, palette);
  const LegIndex before(changing ? scene.previous : nullptr, depot_of(places));
  for (const std::int32_t route : routes_back_to_front(scene)) {
    add_route(shapes, places, scene, changing ? &before : nullptr, route, palette);
  }
}

void add_vehicle_numbers(Shapes& shapes, LabelSpace& space, const MapPlaces& places, const MapScene& scene,
                         const Palette& palette) {
  const bool all = count_of(scene.plan->routes) <= most_numbered_routes && scene.label_other_routes;
  std::vector<std::int32_t> routes = routes_back_to_front(scene);
  std::reverse(routes.begin(), routes.end());
  for (const std::int32_t route : routes) {
    if (!all && !stands_out(scene, route)) break;
    const Colour fill = route_colour(palette, route);
    Text number{.text = std::to_string(route + 1), .colour = text_colour_on(fill), .strong = true};
    const auto spot = space.claim(number_spots(places, scene.plan->routes[route], badge_size(number)));
    if (!spot) continue;
    number.at = centre(*spot);
    add_badge(shapes, std::move(number), fill, {palette.paper, 1.5F});
  }
}

}  // namespace hazroute::drawing
