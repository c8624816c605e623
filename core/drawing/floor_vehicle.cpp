#include "drawing/floor_vehicle.hpp"

#include "drawing/marks.hpp"
#include "drawing/text_fit.hpp"
#include "drawing/words.hpp"
#include "model/amounts.hpp"

namespace hazroute::drawing {
namespace {

float cab_depth(Rect floor) { return cab_share * std::min(width(floor), height(floor)); }

// Where the axles are, or else where a truck usually has its rear wheels.
void add_wheels(Shapes& shapes, const FloorFrame& frame, std::span<const Axle> axles,
                const Palette& palette) {
  const Rect floor = frame.floor;
  const float length = 0.55F * cab_depth(floor);
  const float rear = floor.min.x + 0.72F * width(floor);
  std::vector<float> places{rear, rear + 1.15F * length};
  for (std::size_t axle = 0; axle < axles.size(); ++axle) places[axle] = axle_pixel(frame, axles[axle]);
  for (const float x : places) {
    const Rect axle = around({x, centre(floor).y}, {length, height(floor) + 11});
    shapes.push_back(Rectangle{axle, mixed(palette.faint, palette.muted, 0.55F), {}, 3});
  }
}

void add_cab(Shapes& shapes, Rect floor, std::optional<std::int32_t> vehicle, const Palette& palette) {
  const float depth = cab_depth(floor);
  const float inset = 0.06F * height(floor);
  const Rect cab{{floor.min.x - depth, floor.min.y + inset},
                 {floor.min.x - 0.12F * depth, floor.max.y - inset}};
  const Colour colour = vehicle ? route_colour(palette, *vehicle) : palette.muted;
  const auto at = [&](float along, float across) {
    return cab.min + Vec{along * width(cab), across * height(cab)};
  };
  shapes.push_back(Rectangle{{at(0.9F, 0.35F), {floor.min.x, at(1, 0.65F).y}}, palette.muted});
  shapes.push_back(Rectangle{{at(0.34F, -0.05F), at(0.44F, 1.05F)}, palette.muted, {}, 2});
  shapes.push_back(
      Rectangle{cab, mixed(palette.paper, colour, palette.item_tint), {colour, 1.5F}, 0.24F * depth});
  shapes.push_back(Polygon{
      {at(0.15F, 0.1F), at(0.36F, 0.16F), at(0.36F, 0.84F), at(0.15F, 0.9F)}, palette.paper, {colour, 1}});
  if (!vehicle) return;
  const Text number{
      at(0.68F, 0.5F), std::to_string(*vehicle + 1), text_colour_on(colour), 12, Align::centre, true};
  if (badge_size(number).x < 0.75F * width(cab)) add_badge(shapes, number, colour);
}

void add_door(Shapes& shapes, const Instance& instance, const FloorFrame& frame, const Palette& palette) {
  const Rect floor = frame.floor;
  const Vec top{floor.max.x + 1, floor.min.y - 1};
  const Vec bottom = floor.max + Vec{1, 1};
  const float swing = std::min(26.0F, height(floor) / 5);
  add_dashed_line(shapes, top, bottom, {palette.muted, 1}, 4);
  shapes.push_back(Segment{top, top + Vec{swing, 0.55F * swing}, {palette.ink, 2}});
  shapes.push_back(Segment{bottom, bottom + Vec{swing, -0.55F * swing}, {palette.ink, 2}});
  const Vec middle{floor.max.x + 7, centre(floor).y};
  const std::string across = length_words(instance, frame.width);
  const float size = text_width(across, 12) > 44 ? 10 : 12;
  shapes.push_back(Text{middle - Vec{0, 8}, "Door", palette.ink, 12, Align::left, true});
  shapes.push_back(Text{middle + Vec{0, 8}, across, palette.muted, size, Align::left});
}

void add_ruler(Shapes& shapes, const Instance& instance, const FloorFrame& frame, const Palette& palette) {
  const float y = frame.floor.max.y + 10;
  const Stroke stroke{mixed(palette.faint, palette.muted, 0.5F), 1};
  const auto add_tick = [&](float x, std::string words, Colour colour) {
    shapes.push_back(Segment{{x, y - 3}, {x, y + 3}, stroke});
    shapes.push_back(Text{{x, y + 11}, std::move(words), colour});
  };
  shapes.push_back(Segment{{frame.floor.min.x, y}, {frame.floor.max.x, y}, stroke});
  const std::string whole = length_words(instance, frame.length);
  const float spacing = text_width(whole, 12) + 12;
  // The ticks are round numbers in the shown unit.
  const Length least(std::llround(std::max(spacing, 44.0F) / frame.scale * thousandths));
  const double shown = to_units(std::max(Length(1), shown_length(instance, least)));
  const Length step(std::max(1LL, std::llround(round_step(shown) * thousandths)));
  const Length edge = shown_length(instance, from_pixel(frame, frame.area.min).y);
  for (std::int64_t tick = std::max<std::int64_t>(0, edge.raw() / step.raw());; ++tick) {
    const Length at = stored_length(instance, step * tick);
    if (at >= frame.length) break;
    const float x = to_pixel(frame, {{}, at}).x;
    if (x > std::min(frame.floor.max.x - spacing, frame.area.max.x)) break;
    add_tick(x, at == Length() ? "0" : length_words(instance, at), palette.muted);
  }
  add_tick(frame.floor.max.x, whole, palette.ink);
}

}  // namespace

float axle_pixel(const FloorFrame& frame, const Axle& axle) {
  return std::clamp(to_pixel(frame, {{}, axle.position}).x, frame.floor.min.x - 0.6F * cab_depth(frame.floor),
                    frame.floor.max.x);
}

void add_chassis(Shapes& shapes, const FloorFrame& frame, std::span<const Axle> axles,
                 std::optional<std::int32_t> vehicle, const Palette& palette) {
  add_wheels(shapes, frame, axles, palette);
  add_cab(shapes, frame.floor, vehicle, palette);
  shapes.push_back(Rectangle{frame.floor, palette.floor});
}

void add_walls(Shapes& shapes, const Instance& instance, const FloorFrame& frame, const Palette& palette) {
  const Rect outer = grown(frame.floor, 2);
  const Rect& floor = frame.floor;
  shapes.push_back(Rectangle{{outer.min, {outer.max.x, floor.min.y}}, palette.ink});
  shapes.push_back(Rectangle{{{outer.min.x, floor.max.y}, outer.max}, palette.ink});
  shapes.push_back(Rectangle{{outer.min, {floor.min.x, outer.max.y}}, palette.ink});
  add_door(shapes, instance, frame, palette);
  add_ruler(shapes, instance, frame, palette);
}

}  // namespace hazroute::drawing
