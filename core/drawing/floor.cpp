#include "drawing/floor.hpp"

#include "drawing/floor_balance.hpp"
#include "drawing/floor_gaps.hpp"
#include "drawing/floor_items.hpp"
#include "drawing/floor_shelves.hpp"
#include "drawing/floor_story.hpp"
#include "drawing/floor_vehicle.hpp"
#include "drawing/floor_violations.hpp"
#include "drawing/floor_zones.hpp"
#include "drawing/words.hpp"
#include "model/fleet.hpp"

namespace hazroute::drawing {
namespace {

Layout known_items(const Instance& instance, Layout items) {
  std::erase_if(items, [&](const Placement& placement) { return !is_known(instance, placement); });
  return items;
}

Layout standing_items(const Instance& instance, const FloorScene& scene) {
  if (scene.story == nullptr)
    return scene.route != nullptr ? known_items(instance, scene.route->placements) : Layout();
  Layout items;
  for (std::int32_t step = 0; step < std::min(scene.step, count_of(scene.story->steps)); ++step) {
    if (scene.story->steps[step].placed) items.push_back(scene.story->steps[step].placement);
  }
  return items;
}

// Where there are no classes, colour is free to tell the stops apart.
std::optional<Colour> stop_tint(const Instance& instance, const Route& route, const Placement& placement,
                                const Palette& palette) {
  if (!instance.classes.empty()) return std::nullopt;
  const auto stop = std::find(route.customers.begin(), route.customers.end(), placement.customer);
  return series_colour(palette, static_cast<std::int32_t>(stop - route.customers.begin()));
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

ItemLook look_of(const Instance& instance, const FloorScene& scene, const Placement& placement,
                 const Palette& palette) {
  ItemLook look{.name = instance.customers[placement.customer].id,
                .stop_first = scene.item_numbers,
                .turned = placement.rotated,
                .lit = matches(instance, scene.lit, placement)};
  if (scene.route != nullptr) {
    look.stop = scene.item_numbers ? item_number(*scene.route, placement)
                                   : stop_number(*scene.route, placement.customer);
    look.tint = stop_tint(instance, *scene.route, placement, palette);
  }
  return look;
}

Zones zones_in(const Instance& instance, const ConflictTable& conflicts, const FloorScene& scene,
               const Layout& standing) {
  if (scene.lit.hazard_class) return zones_against(instance, conflicts, *scene.lit.hazard_class, standing);
  Layout load = standing;
  for (std::int32_t step = count_of(standing); scene.story != nullptr && step < count_of(scene.story->steps);
       ++step)
    load.push_back(scene.story->steps[step].placement);
  Zones zones = zones_of_load(instance, conflicts, standing, load);

  const std::optional<std::int32_t> explained = explained_step(scene);
  const std::optional<Placement> own = explained ? scene.story->steps[*explained].placement : scene.zones_for;
  if (!own || !is_known(instance, *own)) return zones;
  Layout others = standing;
  std::erase_if(others, [&](const Placement& other) { return same_item(*own, other); });
  const Zones obstacles = zones_against(instance, conflicts, item_of(instance, *own), others);
  for (Zone& zone : zones) zone.shaded = obstacles.empty();
  for (const Zone& obstacle : obstacles) {
    const auto place = std::partition_point(zones.begin(), zones.end(), [&](const Zone& zone) {
      return zone.hazard_class < obstacle.hazard_class;
    });
    if (place != zones.end() && place->hazard_class == obstacle.hazard_class) {
      *place = obstacle;
    } else {
      zones.insert(place, obstacle);
    }
  }
  return zones;
}

// A zone passes over other goods and under the items that cause it. Nothing covers an item's signs.
void add_load(Shapes& shapes, const Instance& instance, const ConflictTable& conflicts,
              const FloorFrame& frame, const Layout& items, const FloorScene& scene, const Palette& palette) {
  const DrawnZones zones(instance, frame, zones_in(instance, conflicts, scene, items), palette);
  const std::optional<std::int32_t> explained = explained_step(scene);
  Shapes causes;
  Shapes signs;
  for (const Placement& placement : items) {
    const Rect rect = to_rect(frame, box_of(instance, placement));
    if (is_empty(intersection(rect, frame.area))) continue;
    const Item& item = item_of(instance, placement);
    ItemLook look = look_of(instance, scene, placement, palette);
    look.lit = look.lit || (explained && same_item(placement, scene.story->steps[*explained].placement));
    add_item_box(zones.surround(item) ? causes : shapes, instance, item, rect, look, palette);
    add_item_signs(signs, instance, item, rect, look, palette);
  }
  zones.add_ground(shapes);
  append(shapes, std::move(causes));
  add_shelf_lines(shapes, frame, scene, palette);
  zones.add_outlines(shapes);
  append(shapes, std::move(signs));
}

void add_gaps(Shapes& shapes, const Instance& instance, const ConflictTable& conflicts,
              const FloorFrame& frame, const Layout& items, const FloorScene& scene, const Palette& palette,
              FigureSpace& space) {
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
  for (const Gap& gap : tightest_gaps(instance, conflicts, items)) {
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
  const Vehicle& vehicle =
      scene.route != nullptr ? vehicle_of(instance, *scene.route) : roomiest_vehicle(instance);
  add_chassis(shapes, frame, vehicle.axles, scene.numbered ? std::optional(scene.vehicle) : std::nullopt,
              palette);
  add_shelf_bands(shapes, frame, scene, palette);
  if (explained) add_step_ground(shapes, frame, scene, palette);
  const ConflictTable conflicts(instance);
  add_load(shapes, instance, conflicts, frame, items, scene, palette);
  add_walls(shapes, instance, frame, palette);

  FigureSpace space = figure_space(instance, frame, items);
  if (explained) {
    if (scene.progress > 0) {
      const Placement& placement = scene.story->steps[*explained].placement;
      const Arrival now = arrival(instance, frame, scene);
      ItemLook look = look_of(instance, scene, placement, palette);
      look.lit = true;
      look.opacity = now.opacity;
      add_item(shapes, instance, item_of(instance, placement), now.rect, look, palette);
    }
    add_step_marks(shapes, instance, frame, scene, palette, space);
    return shapes;
  }
  if (scene.route != nullptr && items.size() == scene.route->placements.size())
    add_balance(shapes, instance, frame, *scene.route, palette, space);
  const auto marks_items = [&](const Violation& one) {
    return one.route == scene.vehicle && !one.placements.empty();
  };
  if (scene.route != nullptr && std::any_of(scene.violations.begin(), scene.violations.end(), marks_items)) {
    add_violations(shapes, instance, frame, scene, palette, space);
  } else {
    add_gaps(shapes, instance, conflicts, frame, items, scene, palette, space);
  }
  return shapes;
}

Shapes draw_loaded_floor(const Instance& instance, const Cargo& cargo, const FloorFrame& frame,
                         FloorScene scene, const Palette& palette) {
  const Route& route = *scene.route;
  const auto known = [&](CustomerIndex customer) { return is_known(instance, customer); };
  std::optional<LoadingStory> story;
  if (count_of(route.placements) <= most_items_with_gaps &&
      std::all_of(route.customers.begin(), route.customers.end(), known))
    story = shelf_story_of(instance, cargo, route);
  if (story) {
    scene.story = &*story;
    scene.step = count_of(story->steps);
    scene.explain_last = false;
  }
  return draw_floor(instance, frame, scene, palette);
}

Shapes draw_thumbnail(const Instance& instance, const ConflictTable& conflicts, const FloorFrame& frame,
                      const Route& route, const Palette& palette) {
  const Layout items = known_items(instance, route.placements);
  const DrawnZones zones(instance, frame, zones_of_load(instance, conflicts, items, items), palette);
  Shapes shapes{Rectangle{frame.floor, palette.paper}};
  Shapes causes;
  const float margin = height(frame.floor) > 16 ? 0.5F : 0;
  for (const Placement& placement : items) {
    const Item& item = item_of(instance, placement);
    const Rect rect = intersection(grown(to_rect(frame, box_of(instance, placement)), -margin), frame.floor);
    const Colour neutral = stop_tint(instance, route, placement, palette).value_or(palette.faint);
    const Colour colour =
        item.classes.empty() ? neutral : class_colour(instance, item.classes.front(), palette);
    if (!is_empty(rect))
      (zones.surround(item) ? causes : shapes).push_back(Rectangle{rect, mixed(palette.paper, colour, 0.7F)});
  }
  zones.add_ground(shapes);
  append(shapes, std::move(causes));
  zones.add_outlines(shapes);
  shapes.push_back(Rectangle{grown(frame.floor, 0.5F), {}, {palette.muted, 1}});
  return shapes;
}

}  // namespace hazroute::drawing
