#include "drawing/floor_balance.hpp"

#include <cmath>

#include "drawing/floor_vehicle.hpp"
#include "drawing/marks.hpp"
#include "drawing/words.hpp"
#include "model/fleet.hpp"
#include "packing/load_weights.hpp"

namespace hazroute::drawing {
namespace {

// To about a hundredth of the floor's width.
Length roughly(double units, const Vehicle& vehicle) {
  std::int64_t step = 1;
  while (step * 1000 <= vehicle.width.raw()) step *= 10;
  return Length(std::llround(units * thousandths / static_cast<double>(step)) * step);
}

// In whole units if the limit is large, and never below the truth.
std::string borne_words(const AxleLoad& axle, const Units& units) {
  const std::int64_t step = axle.limit >= whole_load(200) ? thousandths : 10;
  return load_words(Load((axle.load.raw() + step - 1) / step * step), axle.limit, units);
}

// The engineers' sign: a disc with two dark quarters.
void add_centre_mark(Shapes& shapes, Vec at, const Palette& palette) {
  constexpr float radius = 6;
  constexpr float diagonal = 0.7071F * radius;
  shapes.push_back(Circle{at, radius + 2, palette.paper});
  for (const float side : {1.0F, -1.0F}) {
    shapes.push_back(Polygon{
        {at, at + Vec{radius, 0} * side, at + Vec{diagonal, diagonal} * side, at + Vec{0, radius} * side},
        palette.ink});
  }
  shapes.push_back(Circle{at, radius, {}, {palette.ink, 1.5F}});
}

}  // namespace

std::optional<Vec> centre_pixel(const Instance& instance, const FloorFrame& frame, const Route& route) {
  const std::optional<Centre> centre = centre_of_gravity(instance, route.placements);
  if (!centre) return std::nullopt;
  return frame.floor.min +
         Vec{static_cast<float>(centre->y * frame.scale), static_cast<float>(centre->x * frame.scale)};
}

void add_balance(Shapes& shapes, const Instance& instance, const FloorFrame& frame, const Route& route,
                 const Palette& palette, FigureSpace& space) {
  const std::optional<Vec> at = centre_pixel(instance, frame, route);
  if (!at) return;
  add_centre_mark(shapes, *at, palette);
  space.take(around(*at, {16, 16}));
  const std::vector<AxleLoad> loads = axle_loads(instance, route);
  for (std::size_t axle = 0; axle < loads.size(); ++axle) {
    const bool over = loads[axle].load > loads[axle].limit;
    Text label{{axle_pixel(frame, vehicle_of(instance, route).axles[axle]), frame.floor.min.y - 15},
               (over ? "Over: " : "") + borne_words(loads[axle], units_of(instance)),
               over ? palette.conflict : palette.muted,
               12,
               Align::centre,
               over};
    label.at.x = std::max(label.at.x, frame.area.min.x + badge_size(label).x / 2);
    space.take(around(label.at, badge_size(label)));
    add_badge(shapes, std::move(label), palette.paper);
  }
}

BalanceWords balance_words(const Instance& instance, const Route& route) {
  const std::optional<Centre> centre = centre_of_gravity(instance, route.placements);
  if (!centre) return {};
  const Vehicle& vehicle = vehicle_of(instance, route);
  const Length aside = roughly(std::abs(centre->x - to_units(vehicle.width) / 2), vehicle);
  BalanceWords words{
      "Centre of gravity: " + length_words(instance, roughly(centre->y, vehicle)) + " from the front wall, " +
      (aside == Length() ? "on" : length_words(instance, aside) + " off") + " the middle line."};
  for (const AxleLoad& axle : axle_loads(instance, route)) {
    const bool over = axle.load > axle.limit;
    words.overloaded = words.overloaded || over;
    words.axles +=
        std::string(words.axles.empty() ? "Front" : "Rear") + " axle " + (over ? "OVERLOADED, " : "") +
        borne_words(axle, units_of(instance)) +
        (axle.stops_done == 0 ? " at the depot. " : " after stop " + std::to_string(axle.stops_done) + ". ");
  }
  if (!words.axles.empty()) words.axles = "Advice only. " + words.axles + "The search does not heed axles.";
  return words;
}

}  // namespace hazroute::drawing
