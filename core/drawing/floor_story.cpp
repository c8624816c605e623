#include "drawing/floor_story.hpp"

#include "drawing/floor_gaps.hpp"
#include "drawing/floor_items.hpp"
#include "drawing/marks.hpp"
#include "drawing/words.hpp"
#include "model/fleet.hpp"

namespace hazroute::drawing {
namespace {

// The beats of a step with refusals, as shares of its time.
constexpr float meets_zone = 0.3F;
constexpr float backs_off = 0.52F;
constexpr float settles = 0.72F;

constexpr std::int32_t most_refusals = 3;

const LoadingStep& step_of(const FloorScene& scene) {
  return scene.story->steps[explained_step(scene).value_or(0)];
}
float progress_of(const FloorScene& scene) { return scene.progress > 0 ? scene.progress : 1; }

Rect visible(const FloorFrame& frame, const Box& box) {
  return intersection(intersection(to_rect(frame, box), frame.floor), grown(frame.area, 4));
}

// The conflicting item that decides where this one stands: the nearest, unless that is far.
std::optional<Box> nearest_conflict(const Instance& instance, const LoadingStory& story,
                                    const LoadingStep& step) {
  const Box own = box_of(instance, step.placement);
  std::optional<Box> nearest;
  Length least;
  for (const ConflictZone& zone : step.zones) {
    const Box other = box_of(instance, story.steps[zone.around_step].placement);
    const Length spare = edge_gap(own, other) - zone.gap;
    if ((nearest && spare >= least) || (step.refusals.empty() && spare * 4 > zone.gap)) continue;
    nearest = other;
    least = spare;
  }
  return nearest;
}

void add_refusals(Shapes& shapes, const FloorFrame& frame, const LoadingStep& step, float progress,
                  const Palette& palette, FigureSpace& space) {
  for (std::int32_t i = 0; i < std::min(count_of(step.refusals), most_refusals); ++i) {
    const float shown =
        i == 0 ? ease(progress, meets_zone - 0.04F, meets_zone + 0.04F) : ease(progress, backs_off, settles);
    const Rect rect = grown(visible(frame, step.refusals[i].box), -1.5F);
    if (shown <= 0 || is_empty(rect)) continue;
    add_dashed_outline(shapes, rect, {faded(palette.conflict, shown), 1.5F}, 4);
    const float radius = std::clamp(std::min(width(rect), height(rect)) / 3, 5.0F, 9.0F);
    const Vec middle = centre(rect);
    shapes.push_back(
        Circle{middle, radius, faded(palette.conflict, shown), {faded(palette.paper, shown), 1}});
    add_cross(shapes, middle, radius * 0.38F, {faded(palette.paper, shown), 1.8F});
    space.take(around(middle, Vec{2, 2} * radius));
  }
}

}  // namespace

std::optional<std::int32_t> explained_step(const FloorScene& scene) {
  if (scene.story == nullptr) return std::nullopt;
  const std::int32_t steps = count_of(scene.story->steps);
  if (scene.progress > 0 && scene.step < steps) return scene.step;
  if (steps == 0 || scene.step <= 0 || (scene.step >= steps && !scene.explain_last)) return std::nullopt;
  return std::min(scene.step, steps) - 1;
}

void add_step_ground(Shapes& shapes, const FloorFrame& frame, const FloorScene& scene,
                     const Palette& palette) {
  const LoadingStep& step = step_of(scene);
  for (std::int32_t i = 0; i < count_of(step.available); ++i) {
    // Different margins tell overlapping rectangles apart.
    const Rect rect = grown(visible(frame, step.available[i]), -2 - 1.5F * static_cast<float>(i % 3));
    if (is_empty(rect)) continue;
    const bool chosen = step.chosen == i;
    shapes.push_back(Rectangle{rect,
                               faded(palette.accent, chosen ? 0.06F : 0.02F),
                               {faded(palette.accent, chosen ? 0.8F : 0.4F), 1},
                               2});
  }
  // The rectangle that reaches the door has the most room for a name.
  const auto at_door = std::find_if(step.available.rbegin(), step.available.rend(), [&](const Box& box) {
    const Rect rect = visible(frame, box);
    return rect.max.x >= frame.floor.max.x - 0.5F && width(rect) > 130 && height(rect) > 60;
  });
  if (at_door == step.available.rend()) return;
  shapes.push_back(
      Text{visible(frame, *at_door).max - Vec{10, 14}, "free rectangle", palette.accent, 12, Align::right});
}

void add_step_marks(Shapes& shapes, const Instance& instance, const FloorFrame& frame,
                    const FloorScene& scene, const Palette& palette, FigureSpace& space) {
  const LoadingStep& step = step_of(scene);
  const float progress = progress_of(scene);
  add_refusals(shapes, frame, step, progress, palette, space);
  const float shown = ease(progress, settles, settles + 0.08F);
  const std::optional<Box> other = nearest_conflict(instance, *scene.story, step);
  if (!step.placed || !other || shown <= 0 || (step.refusals.empty() && progress < 1)) return;
  const Box own = box_of(instance, step.placement);
  add_gap_arrow(shapes, to_rect(frame, own), to_rect(frame, *other),
                length_words(instance, edge_gap(own, *other)), faded(palette.ink, shown),
                faded(palette.paper, shown), space);
}

float room_for_left_out(const Instance& instance, const Placement& item, float width) {
  const double length = to_units(item_of(instance, item).length);
  return std::max(
      64.0F, width * static_cast<float>(length / (length + to_units(roomiest_vehicle(instance).length))) + 8);
}

Shapes draw_left_out(const Instance& instance, const FloorFrame& frame, const Placement& item, Rect room,
                     const Palette& palette) {
  const Rect size = to_rect(frame, box_of(instance, item));
  const Rect place = around({centre(room).x, centre(frame.floor).y}, size.max - size.min);
  Shapes shapes{
      Text{{centre(place).x, place.min.y - 12}, "left out", palette.conflict, 12, Align::centre, true}};
  add_item(shapes, instance, item_of(instance, item), place, {.name = instance.customers[item.customer].id},
           palette);
  add_dashed_outline(shapes, grown(place, 1), {palette.conflict, 1.5F}, 4);
  return shapes;
}

Arrival arrival(const Instance& instance, const FloorFrame& frame, const FloorScene& scene) {
  const LoadingStep& step = step_of(scene);
  const float progress = scene.progress;
  const auto at_door = [&](Rect rect) {
    const Vec shift{frame.floor.max.x - centre(rect).x, 0};
    return Rect{rect.min + shift, rect.max + shift};
  };
  Rect place = to_rect(frame, box_of(instance, step.placement));
  if (!step.placed) place = at_door(place);
  const float opacity = ease(progress, 0, 0.12F) * (step.placed ? 1 : 1 - ease(progress, settles, 1));
  if (step.refusals.empty()) return {between(at_door(place), place, ease(progress, 0, 0.85F)), opacity};
  const Rect refused = to_rect(frame, step.refusals.front().box);
  if (progress < backs_off)
    return {between(at_door(refused), refused, ease(progress, 0, meets_zone)), opacity};
  return {between(refused, place, ease(progress, backs_off, settles)), opacity};
}

}  // namespace hazroute::drawing
