#include "drawing/map.hpp"

#include "drawing/label_space.hpp"
#include "drawing/map_routes.hpp"
#include "drawing/marks.hpp"
#include "drawing/text_fit.hpp"
#include "model/timetable.hpp"

namespace hazroute::drawing {
namespace {

constexpr float label_size = 12;
constexpr float stop_radius = 8.5F;
constexpr float depot_radius = 10;
constexpr float ring_gap = 4.5F;

// A customer in the plan on show.
struct Stop {
  std::optional<std::int32_t> route{};
  std::int32_t number = 0;  // From 1; 0 where the dot carries none.
  bool marked = false;
  bool faulty = false;
  std::optional<double> arrives{};  // On the chosen route, if the instance has times.
};

std::vector<Stop> stops_of(const Instance& instance, const MapPlaces& places, const MapScene& scene) {
  std::vector<Stop> stops(instance.customers.size());
  for (std::int32_t route = 0; scene.plan != nullptr && route < count_of(scene.plan->routes); ++route) {
    const Tour& customers = scene.plan->routes[route].customers;
    const bool numbered = scene.chosen_route == route && !scene.merging && places.radius > 4;
    for (std::int32_t stop = 0; stop < count_of(customers); ++stop) {
      if (is_known(instance, customers[stop])) stops[customers[stop]] = {route, numbered ? stop + 1 : 0};
    }
    if (scene.chosen_route != route || scene.merging || !has_times(instance)) continue;
    const Tour known = known_stops(instance, scene.plan->routes[route]);
    const Timetable timetable = timetable_of(instance, known);
    for (std::size_t stop = 0; stop < known.size(); ++stop)
      stops[known[stop]].arrives = timetable.calls[stop].arrives;
  }
  for (const CustomerIndex customer : scene.marked) {
    if (is_known(instance, customer)) stops[customer].marked = true;
  }
  for (const Violation& violation : scene.violations) {
    for (const CustomerIndex customer : violation.customers) {
      if (is_known(instance, customer)) stops[customer].faulty = true;
    }
  }
  return stops;
}

float radius_of(const MapPlaces& places, const Stop& stop) {
  return (stop.number > 0 ? stop_radius : places.radius) + (stop.marked || stop.faulty ? ring_gap : 0);
}

void add_customer(Shapes& shapes, const MapPlaces& places, Vec at, const Stop& stop, const MapScene& scene,
                  const Palette& palette) {
  if (!stop.route) {
    shapes.push_back(Circle{at, places.radius, palette.paper, {palette.muted, 1.5F}});
    return;
  }
  Colour colour = shown_colour(scene, *scene.plan, *stop.route, palette);
  if (colour == palette.faint) colour = palette.muted;
  if (stop.number > 0) {
    shapes.push_back(Circle{at, stop_radius - 0.5F, palette.paper, {colour, 2}});
    shapes.push_back(Text{at, std::to_string(stop.number), palette.ink, 10, Align::centre, true});
  } else if (places.radius > 3) {
    shapes.push_back(Circle{at, places.radius, colour, {palette.paper, 1.5F}});
  } else {
    // A square costs a fraction of a circle, and at this size looks the same.
    shapes.push_back(Rectangle{around(at, Vec{1.8F, 1.8F} * places.radius), colour});
  }
}

void add_depot(Shapes& shapes, Vec at, const Palette& palette) {
  const std::vector<Vec> house{at + Vec{0, -10}, at + Vec{9, -2.5F}, at + Vec{9, 8}, at + Vec{-9, 8},
                               at + Vec{-9, -2.5F}};
  shapes.push_back(Polygon{house, palette.ink, {palette.paper, 1.5F}});
  shapes.push_back(Rectangle{{at + Vec{-3, 1}, at + Vec{3, 7.5F}}, palette.paper});
}

void add_rings(Shapes& shapes, const MapPlaces& places, const std::vector<Stop>& stops, const MapScene& scene,
               const Palette& palette) {
  const auto ring = [&](CustomerIndex place, float radius, Colour colour) {
    shapes.push_back(Circle{places.pixels[place], radius, faded(colour, 0.14F), {colour, 1.5F}});
  };
  for (CustomerIndex customer = 0; customer < count_of(stops); ++customer) {
    const Stop& stop = stops[customer];
    if (stop.marked || stop.faulty)
      ring(customer, radius_of(places, stop), stop.marked ? palette.accent : palette.conflict);
  }
  const CustomerIndex hovered = scene.hovered_place.value_or(-1);
  if (hovered >= 0 && hovered <= count_of(stops)) ring(hovered, stop_radius + ring_gap + 2, palette.accent);
}

// Around the dot, the side away from the depot first: the legs mostly lie on the other.
std::vector<Rect> label_spots(Vec at, float radius, Vec size, Vec outwards) {
  const float x = outwards.x < 0 ? -1.0F : 1.0F;
  const float y = outwards.y < 0 ? -1.0F : 1.0F;
  const Vec clear = size * 0.5F + Vec{radius + 3, radius + 3};
  const float shifted = std::max(0.0F, size.x / 2 - radius - 2);
  std::vector<Rect> spots;
  for (const Vec offset : {Vec{clear.x, 0}, Vec{0, clear.y}, Vec{shifted, clear.y}, Vec{clear.x, 7},
                           Vec{clear.x, -7}, Vec{-shifted, clear.y}}) {
    spots.push_back(around(at + Vec{x * offset.x, y * offset.y}, size));
  }
  for (std::size_t i = 0, outer = spots.size(); i < outer; ++i)
    spots.push_back(around(at + (at - centre(spots[i])), size));
  return spots;
}

float distance_to(Rect rect, Vec point) {
  return norm(point -
              Vec{std::clamp(point.x, rect.min.x, rect.max.x), std::clamp(point.y, rect.min.y, rect.max.y)});
}

// Other places within a label's reach.
std::vector<Vec> neighbours_of(const MapPlaces& places, Vec at) {
  std::vector<Vec> near;
  for (const Vec other : places.pixels) {
    if (other != at && std::abs(other.y - at.y) < 40 && std::abs(other.x - at.x) < 120) near.push_back(other);
  }
  return near;
}

// False if there is no room for it.
bool add_label(Shapes& shapes, LabelSpace& space, const MapPlaces& places, Text label, float radius,
               Colour paper) {
  const Vec dot = label.at;
  const std::vector<Rect> spots =
      label_spots(dot, radius, {text_width(label.text, label.size), 11}, dot - places.pixels.back());
  // A name that lies as near to another dot would seem to be that one's.
  const std::vector<Vec> neighbours = neighbours_of(places, dot);
  std::vector<Rect> plain = spots;
  std::erase_if(plain, [&](Rect spot) {
    return std::any_of(neighbours.begin(), neighbours.end(),
                       [&](Vec other) { return distance_to(spot, other) < places.radius + 6; });
  });
  std::optional<Rect> spot = space.claim(plain);
  if (!spot && places.visible <= 40) spot = space.claim(spots);
  if (!spot) return false;
  shapes.push_back(Rectangle{grown(*spot, 1), faded(paper, 0.75F), {}, 3});
  // The width is an estimate, so the text keeps to the side of its dot.
  label.at = centre(*spot);
  if (label.at.x > dot.x + 1) {
    label.at.x = spot->min.x;
    label.align = Align::left;
  } else if (label.at.x < dot.x - 1) {
    label.at.x = spot->max.x;
    label.align = Align::right;
  }
  shapes.push_back(std::move(label));
  return true;
}

void add_customer_labels(Shapes& shapes, LabelSpace& space, const Instance& instance, const MapPlaces& places,
                         const std::vector<Stop>& stops, const MapScene& scene, const Palette& palette) {
  const auto in_chosen = [&](const Stop& stop) {
    return !scene.merging && stop.route && stop.route == scene.chosen_route;
  };
  // Those with most neighbours have the fewest places to go, so they choose first.
  std::vector<std::pair<std::int32_t, CustomerIndex>> order;
  for (CustomerIndex customer = 0; customer < count_of(stops); ++customer) {
    const bool wanted =
        in_chosen(stops[customer]) ? places.radius > 3 : places.radius > 4 && scene.label_other_routes;
    if (!wanted || !contains(places.area, places.pixels[customer])) continue;
    // Times come before all names.
    const std::int32_t urgency = stops[customer].arrives ? count_of(stops) : 0;
    order.emplace_back(-urgency - count_of(neighbours_of(places, places.pixels[customer])), customer);
  }
  std::sort(order.begin(), order.end());
  for (const auto& [crowd, customer] : order) {
    const std::optional<double> arrives = stops[customer].arrives;
    Text label{places.pixels[customer],
               fitted((arrives ? clock_text(*arrives) + " " : "") + instance.customers[customer].id,
                      label_size, 150),
               in_chosen(stops[customer]) ? palette.ink : palette.muted};
    const float radius = radius_of(places, stops[customer]);
    if (add_label(shapes, space, places, label, radius, palette.paper) || !arrives) continue;
    label.text = clock_text(*arrives);
    add_label(shapes, space, places, std::move(label), radius, palette.paper);
  }
}

void add_note(Shapes& shapes, LabelSpace& space, Vec at, std::string note, const Palette& palette) {
  const Rect plate{at - Vec{3, 8}, at + Vec{text_width(note, label_size) + 3, 8}};
  space.take(plate);
  shapes.push_back(Rectangle{plate, faded(palette.paper, 0.8F), {}, 3});
  shapes.push_back(Text{at, std::move(note), palette.muted, label_size, Align::left});
}

void add_scale(Shapes& shapes, LabelSpace& space, const Instance& instance, const MapFrame& frame,
               const Units& units, const Palette& palette) {
  const Vec corner{frame.area.min.x + 6, frame.area.max.y - 10};
  if (instance.geometry == Geometry::none) {
    add_note(shapes, space, corner, "Schematic: placed from the distance matrix", palette);
    return;
  }
  const double length = round_step(36 / frame.scale);
  const Vec end = corner + Vec{static_cast<float>(length * frame.scale), 0};
  const Stroke stroke{palette.muted, 1};
  shapes.push_back(Segment{corner, end, stroke});
  for (const Vec at : {corner, end}) shapes.push_back(Segment{at - Vec{0, 3}, at + Vec{0, 3}, stroke});
  space.take(grown({corner, end}, 5));
  // The unit of a matrix need not be that of the positions.
  std::string unit = instance.distances.empty() ? units.distance : "";
  if (instance.geometry == Geometry::geographic) unit = "km";
  const auto decimals = static_cast<std::int32_t>(std::max(0.0, -std::floor(std::log10(length) + 1e-9)));
  std::string note = number_words(length, decimals) + (unit.empty() ? "" : " " + unit);
  if (!instance.distances.empty()) note += " · costs follow the distance matrix";
  add_note(shapes, space, end + Vec{7, 0}, std::move(note), palette);
}

void add_annotations(Shapes& shapes, const Instance& instance, const MapFrame& frame, const MapPlaces& places,
                     const std::vector<Stop>& stops, const MapScene& scene, const Palette& palette) {
  LabelSpace space(frame.area);
  const Vec depot = places.pixels.back();
  for (const Rect& rect : scene.reserved) space.take(rect);
  space.take(around(depot, Vec{2, 2} * (depot_radius - 1)));
  for (CustomerIndex customer = 0; customer < count_of(stops); ++customer) {
    space.take(around(places.pixels[customer], Vec{2, 2} * (radius_of(places, stops[customer]) - 0.5F)));
  }
  add_scale(shapes, space, instance, frame, scene.units, palette);
  // While routes merge, labels that dodged the legs would never keep still.
  if (scene.plan != nullptr && !scene.merging) {
    add_vehicle_numbers(shapes, space, places, scene, palette);
    for (const Route& route : scene.plan->routes) {
      for_each_leg(route, depot_index(instance), [&](CustomerIndex from, CustomerIndex to) {
        if (places.radius > 3) space.avoid(places.pixels[from], places.pixels[to]);
      });
    }
  }
  add_label(shapes, space, places, {depot, "Depot", palette.ink, label_size, Align::centre, true},
            depot_radius, palette.paper);
  add_customer_labels(shapes, space, instance, places, stops, scene, palette);
}

}  // namespace

Shapes draw_map(const Instance& instance, const MapLayout& layout, const MapFrame& frame,
                const MapScene& scene, const Palette& palette) {
  const MapPlaces places = map_places(layout, frame);
  const std::vector<Stop> stops = stops_of(instance, places, scene);
  Shapes shapes;
  shapes.reserve(3 * places.pixels.size());
  if (scene.plan != nullptr) add_legs(shapes, places, scene, palette);
  add_rings(shapes, places, stops, scene, palette);
  const Rect reach = grown(frame.area, stop_radius);
  for (const bool numbered : {false, true}) {
    for (CustomerIndex customer = 0; customer < count_of(stops); ++customer) {
      if ((stops[customer].number > 0) != numbered || !contains(reach, places.pixels[customer])) continue;
      add_customer(shapes, places, places.pixels[customer], stops[customer], scene, palette);
    }
  }
  add_depot(shapes, places.pixels.back(), palette);
  add_annotations(shapes, instance, frame, places, stops, scene, palette);
  return shapes;
}

}  // namespace hazroute::drawing
