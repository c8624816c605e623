#include "drawing/floor.hpp"

#include "drawing/floor_gaps.hpp"
#include "drawing/floor_items.hpp"
#include "drawing/floor_story.hpp"
#include "drawing/floor_vehicle.hpp"
#include "drawing/floor_violations.hpp"
#include "drawing/marks.hpp"
#include "drawing/words.hpp"

namespace hazroute::drawing {
namespace {

Layout standing_items(const Instance& instance, const FloorScene& scene) {
  Layout items;
  if (scene.story != nullptr) {
    for (std::int32_t step = 0; step < std::min(scene.step, count_of(scene.story->steps)); ++step) {
      if (scene.story->steps[step].placed) items.push_back(scene.story->steps[step].placement);
    }
  } else if (scene.route != nullptr) {
    items = scene.route->placements;
  }
  std::erase_if(items, [&](const Placement& placement) { return !is_known(instance, placement); });
  return items;
}

bool matches(const Instance& instance, const ItemFilter& filter, const Placement& placement) {
  const std::vector<ClassIndex>& classes = item_of(instance, placement).classes;
  return (filter.customer || filter.item || filter.hazard_class) &&
         filter.customer.value_or(placement.customer) == placement.customer &&
         filter.item.value_or(placement.item) == placement.item &&
         (!filter.hazard_class || std::count(classes.begin(), classes.end(), *filter.hazard_class) > 0);
}

bool same_item(const Placement& a, const Placement& b) {
  return a.customer == b.customer && a.item == b.item;
}

ItemLook look_of(const Instance& instance, const FloorScene& scene, const Placement& placement) {
  ItemLook look{.name = instance.customers[placement.customer].id,
                .stop_first = scene.item_numbers,
                .turned = placement.rotated,
                .lit = matches(instance, scene.lit, placement)};
  if (scene.route != nullptr) {
    look.stop = scene.item_numbers ? item_number(*scene.route, placement)
                                   : stop_number(*scene.route, placement.customer);
  }
  return look;
}

// The ground that one item must keep off, and the items that it may not ride with at all.
void add_zones_for(Shapes& shapes, const Instance& instance, const FloorFrame& frame, const Layout& items,
                   const Placement& own, const Palette& palette) {
  const ConflictTable conflicts(instance);
  const Rect ground = intersection(frame.floor, grown(frame.area, 4));
  std::vector<Rect> zones;
  for (const Placement& other : items) {
    const Separation rule = conflicts.between(item_of(instance, own), item_of(instance, other));
    if (same_item(own, other) || !is_conflict(rule)) continue;

    const auto reach = static_cast<float>(to_units(rule.gap) * frame.scale);
    zones.push_back(rule.total ? ground
                               : intersection(grown(to_rect(frame, box_of(instance, other)), reach), ground));
  }
  add_conflict_zones(shapes, std::move(zones), palette.conflict, palette.floor);
}

void add_gaps(Shapes& shapes, const Instance& instance, const FloorFrame& frame, const Layout& items,
              const FloorScene& scene, const Palette& palette, FigureSpace& space) {
  if (scene.most_gaps <= 0 || instance.classes.empty() || count_of(items) > most_items_with_gaps) return;
  // These arrows are a courtesy, so they give way to the items' classes and numbers.
  for (const Placement& placement : items) {
    const Rect rect = to_rect(frame, box_of(instance, placement));
    if (!item_of(instance, placement).classes.empty())
      space.take(intersection(rect, around(centre(rect), {16, 16})));
    if (scene.item_numbers) space.take(intersection(rect, {rect.min + Vec{3, 3}, rect.min + Vec{18, 11}}));
  }
  // One arrow for each item, so that a row of drums does not use them all up.
  std::vector<bool> measured(items.size());
  std::int32_t arrows = 0;
  // A small floor takes fewer.
  const std::int32_t most = std::clamp(
      static_cast<std::int32_t>(width(frame.floor) * height(frame.floor) / 25'000), 1, scene.most_gaps);
  for (const Gap& gap : tightest_gaps(instance, ConflictTable(instance), items)) {
    const Placement& a = items[gap.first];
    const Placement& b = items[gap.second];
    const bool wanted = scene.zones_for ? same_item(a, *scene.zones_for) || same_item(b, *scene.zones_for)
                                        : arrows == 0 || gap.found < gap.needed * 2;
    if (!wanted || gap.found < gap.needed || measured[gap.first] || measured[gap.second]) continue;
    if (!add_gap_arrow(shapes, to_rect(frame, box_of(instance, a)), to_rect(frame, box_of(instance, b)),
                       length_words(instance, gap.found), palette.ink, palette.paper, space))
      continue;
    measured[gap.first] = measured[gap.second] = true;
    if (++arrows == most) return;
  }
}

// What figures should not hide: all that is off the floor, and the items' signs.
FigureSpace figure_space(const Instance& instance, const FloorFrame& frame, const Layout& items) {
  const Rect& floor = frame.floor;
  FigureSpace space(frame.area);
  space.avoid({floor.min - Vec{0, 40}, {floor.max.x, floor.min.y}});
  space.avoid({{floor.min.x, floor.max.y}, floor.max + Vec{0, 40}});
  for (const Placement& placement : items) {
    const Rect rect = to_rect(frame, box_of(instance, placement));
    space.avoid(intersection(rect, around(centre(rect), {44, 40})));
    space.avoid(intersection(rect, {rect.min, rect.min + Vec{20, 14}}));
  }
  return space;
}

}  // namespace

Shapes draw_floor(const Instance& instance, const FloorFrame& frame, const FloorScene& scene,
                  const Palette& palette) {
  const Layout items = standing_items(instance, scene);
  const std::optional<std::int32_t> explained = explained_step(scene);
  Shapes shapes;
  add_chassis(shapes, frame, scene.numbered ? std::optional(scene.vehicle) : std::nullopt, palette);
  if (explained) {
    add_step_ground(shapes, frame, scene, palette);
  } else if (scene.zones_for && is_known(instance, *scene.zones_for)) {
    add_zones_for(shapes, instance, frame, items, *scene.zones_for, palette);
  }
  add_walls(shapes, instance, frame, palette);
  for (const Placement& placement : items) {
    const Rect rect = to_rect(frame, box_of(instance, placement));
    if (is_empty(intersection(rect, frame.area))) continue;
    ItemLook look = look_of(instance, scene, placement);
    look.lit = look.lit || (explained && same_item(placement, scene.story->steps[*explained].placement));
    add_item(shapes, instance, item_of(instance, placement), rect, look, palette);
  }

  FigureSpace space = figure_space(instance, frame, items);
  if (explained) {
    if (scene.progress > 0) {
      const Placement& placement = scene.story->steps[*explained].placement;
      const Arrival now = arrival(instance, frame, scene);
      ItemLook look = look_of(instance, scene, placement);
      look.lit = true;
      look.opacity = now.opacity;
      add_item(shapes, instance, item_of(instance, placement), now.rect, look, palette);
    }
    add_step_marks(shapes, instance, frame, scene, palette, space);
    return shapes;
  }
  if (scene.story != nullptr) add_fixed_shelves(shapes, frame, scene, palette);
  const auto marks_items = [&](const Violation& one) {
    return one.route == scene.vehicle && !one.placements.empty();
  };
  if (scene.route != nullptr && std::any_of(scene.violations.begin(), scene.violations.end(), marks_items)) {
    add_violations(shapes, instance, frame, scene, palette, space);
  } else {
    add_gaps(shapes, instance, frame, items, scene, palette, space);
  }
  return shapes;
}

Shapes draw_thumbnail(const Instance& instance, const FloorFrame& frame, const Route& route,
                      const Palette& palette) {
  Shapes shapes{Rectangle{frame.floor, palette.paper}};
  const float margin = height(frame.floor) > 16 ? 0.5F : 0;
  for (const Placement& placement : route.placements) {
    if (!is_known(instance, placement)) continue;
    const Item& item = item_of(instance, placement);
    const Rect rect = intersection(grown(to_rect(frame, box_of(instance, placement)), -margin), frame.floor);
    const Colour colour = item.classes.empty() ? mixed(palette.faint, palette.muted, 0.25F)
                                               : class_colour(palette, item.classes.front());
    if (!is_empty(rect)) shapes.push_back(Rectangle{rect, colour});
  }
  shapes.push_back(Rectangle{grown(frame.floor, 0.5F), {}, {palette.muted, 1}});
  return shapes;
}

}  // namespace hazroute::drawing
