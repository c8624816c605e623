#include "drawing/glance.hpp"

#include <utility>

#include "drawing/floor.hpp"
#include "drawing/floor_zones.hpp"
#include "drawing/placard.hpp"

namespace hazroute::drawing {
namespace {

constexpr CustomerIndex customers_to_try = 12;
constexpr float least_height_for_details = 120;

Route load_from(const Instance& instance, const Cargo& cargo, CustomerIndex first) {
  Route load;
  for (CustomerIndex next = first; next < std::min(depot_index(instance), first + customers_to_try); ++next) {
    Route more{load.customers};
    more.customers.push_back(next);
    const LoadingStory story = shelf_story(instance, cargo, more.customers);
    if (story.steps.empty() || left_out(story) != nullptr) continue;
    for (const LoadingStep& step : story.steps) more.placements.push_back(step.placement);
    load = std::move(more);
  }
  return load;
}

// One with zones, if there is any among the first few.
Route first_load(const Instance& instance, const Cargo& cargo) {
  if (!has_floor(instance)) return {};
  for (CustomerIndex first = 0; first < customers_to_try; ++first) {
    Route load = load_from(instance, cargo, first);
    if (!zones_of_load(instance, cargo.conflicts(), load.placements, load.placements).empty()) return load;
  }
  return load_from(instance, cargo, 0);
}

// The colour of its first hazard class.
Colour dot_colour(const Instance& instance, const Customer& customer, const Palette& palette) {
  for (const Item& item : customer.items) {
    if (!item.classes.empty()) return class_colour(instance, item.classes.front(), palette);
  }
  return palette.muted;
}

}  // namespace

Glance::Glance(Instance instance)
    : instance_(std::move(instance)),
      cargo_(instance_),
      layout_(lay_out_map(instance_)),
      load_(first_load(instance_, cargo_)) {}

Shapes Glance::draw(Rect area, const Palette& palette) const {
  const float side = std::min(height(area), width(area) * 0.42F);
  const Rect square = around({area.min.x + side / 2, centre(area).y}, {side, side});
  Shapes shapes{Rectangle{square, palette.floor, {}, 4}};

  // A large map has the smallest margins for its size.
  constexpr float large = 1000;
  const MapFrame frame = fit_map(layout_, {{}, {large, large}});
  const auto pixel = [&](CustomerIndex place) {
    return grown(square, -3).min + to_pixel(frame, layout_.points[place]) * ((side - 6) / large);
  };
  const CustomerIndex depot = depot_index(instance_);
  const float radius = std::clamp(side / std::sqrt(static_cast<float>(depot + 1)) / 7, 1.0F, 3.5F);
  for (CustomerIndex one = 0; one < depot; ++one)
    shapes.push_back(Circle{pixel(one), radius, dot_colour(instance_, instance_.customers[one], palette)});
  shapes.push_back(Rectangle{grown({pixel(depot), pixel(depot)}, radius + 1.5F), palette.ink});

  if (!has_floor(instance_)) return shapes;
  area.min.x += side + 6;
  append(shapes, height(area) < least_height_for_details
                     ? draw_thumbnail(instance_, cargo_.conflicts(),
                                      fit_thumbnail(instance_, grown(area, -1)), load_, palette)
                     : draw_loaded_floor(instance_, cargo_, fit_floor(instance_, area),
                                         {.route = &load_, .numbered = false}, palette));
  return shapes;
}

}  // namespace hazroute::drawing
