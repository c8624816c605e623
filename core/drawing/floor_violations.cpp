#include "drawing/floor_violations.hpp"

#include "drawing/floor_gaps.hpp"
#include "drawing/marks.hpp"
#include "drawing/words.hpp"

namespace hazroute::drawing {
namespace {

// More signs than these would hide the floor; the items of the rest are still outlined.
constexpr std::int32_t most_signs = 12;

void add_tag(Shapes& shapes, Vec at, std::string words, const Palette& palette, FigureSpace& space) {
  Text text{at, std::move(words), palette.paper, 12, Align::centre, true};
  const Vec size = badge_size(text);
  std::vector<FigureSpot> spots;
  for (const float rows : {0.0F, 1.0F, -1.0F}) {
    for (const float columns : {0.0F, 0.4F, -0.4F})
      spots.push_back({around(at + Vec{columns * size.x, rows * size.y}, size)});
  }
  const std::optional<std::size_t> found = space.claim(spots);
  if (!found) return;
  text.at = centre(spots[*found].plate);
  add_badge(shapes, std::move(text), palette.conflict);
}

void add_overhang(Shapes& shapes, const FloorFrame& frame, Rect item, Colour colour) {
  const Rect& floor = frame.floor;
  const Rect& all = frame.area;
  for (const Rect beyond : {Rect{all.min, {all.max.x, floor.min.y}}, Rect{{all.min.x, floor.max.y}, all.max},
                            Rect{{all.min.x, floor.min.y}, {floor.min.x, floor.max.y}},
                            Rect{{floor.max.x, floor.min.y}, {all.max.x, floor.max.y}}}) {
    add_conflict_patch(shapes, intersection(intersection(item, beyond), all), colour, 5);
  }
}

void add_sign(Shapes& shapes, const Instance& instance, const FloorFrame& frame, ViolationKind kind,
              const Layout& items, const Palette& palette, FigureSpace& space) {
  const Box first = box_of(instance, items.front());
  const Box last = box_of(instance, items.back());
  const Rect a = to_rect(frame, first);
  const Rect b = to_rect(frame, last);
  const Vec middle = between(centre(a), centre(b), 0.5F);
  switch (kind) {
    case ViolationKind::too_close: {
      const Length needed = ConflictTable(instance)
                                .between(item_of(instance, items.front()), item_of(instance, items.back()))
                                .gap;
      const Rect zone = grown(a, static_cast<float>(to_units(needed) * frame.scale));
      add_conflict_patch(shapes, intersection(intersection(zone, b), frame.area), palette.conflict, 5);
      add_gap_arrow(shapes, a, b,
                    length_words(instance, edge_gap(first, last)) + " < " + length_words(instance, needed),
                    palette.conflict, palette.paper, space);
      return;
    }
    case ViolationKind::overlap:
      add_conflict_patch(shapes, intersection(intersection(a, b), frame.area), palette.conflict, 5);
      return add_tag(shapes, centre(intersection(a, b)), "overlap", palette, space);
    case ViolationKind::outside_floor:
      add_overhang(shapes, frame, a, palette.conflict);
      return add_tag(shapes, centre(a), "off the floor", palette, space);
    case ViolationKind::total_conflict:
      add_dashed_line(shapes, centre(a), centre(b), {palette.conflict, 2});
      return add_tag(shapes, middle, "never together", palette, space);
    case ViolationKind::blocks_door: {
      const Rect& deeper = a.min.x < b.min.x ? a : b;
      const float y = centre(intersection(a, b)).y;
      add_dashed_line(shapes, {deeper.max.x, y}, {frame.floor.max.x, y}, {palette.conflict, 2});
      add_arrowhead(shapes, {frame.floor.max.x + 6, y}, {1, 0}, 9, palette.conflict);
      return add_tag(shapes, {std::max(centre(a).x, centre(b).x), y}, "in the way", palette, space);
    }
    case ViolationKind::not_rotatable:
      return add_tag(shapes, centre(a), "must not turn", palette, space);
    case ViolationKind::item_repeated:
      return add_tag(shapes, centre(b), "loaded twice", palette, space);
    default:
      return add_tag(shapes, centre(a), "wrong vehicle", palette, space);
  }
}

}  // namespace

void add_violations(Shapes& shapes, const Instance& instance, const FloorFrame& frame,
                    const FloorScene& scene, const Palette& palette, FigureSpace& space) {
  const Layout& placements = scene.route->placements;
  std::vector<bool> outlined(placements.size());
  std::vector<std::pair<ViolationKind, Layout>> signs;
  for (const Violation& violation : scene.violations) {
    if (violation.route != scene.vehicle) continue;
    Layout items;
    for (const std::int32_t index : violation.placements) {
      if (index < 0 || index >= count_of(placements) || !is_known(instance, placements[index])) continue;
      items.push_back(placements[index]);
      if (outlined[index]) continue;
      outlined[index] = true;
      const Rect rect = to_rect(frame, box_of(instance, placements[index]));
      shapes.push_back(Rectangle{grown(rect, -1), {}, {palette.conflict, 2}, 2.5F});
    }
    if (!items.empty()) signs.emplace_back(violation.kind, std::move(items));
  }
  const auto is_lit = [&](const Placement& one) {
    return scene.lit.customer == one.customer && scene.lit.item == one.item;
  };
  const auto unlit = [&](const auto& sign) {
    return std::none_of(sign.second.begin(), sign.second.end(), is_lit);
  };
  if (!std::all_of(signs.begin(), signs.end(), unlit)) std::erase_if(signs, unlit);
  signs.resize(std::min(count_of(signs), most_signs));
  for (const auto& [kind, items] : signs) add_sign(shapes, instance, frame, kind, items, palette, space);
}

}  // namespace hazroute::drawing
