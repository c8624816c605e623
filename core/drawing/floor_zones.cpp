#include "drawing/floor_zones.hpp"

#include <map>

#include "drawing/marks.hpp"
#include "drawing/placard.hpp"
#include "model/goods.hpp"
#include "packing/box_geometry.hpp"

namespace hazroute::drawing {
namespace {

constexpr float least_height_to_hatch = 48;

bool has_class(const Item& item, ClassIndex hazard_class) {
  return std::find(item.classes.begin(), item.classes.end(), hazard_class) != item.classes.end();
}

// Two of each kind are enough to show every conflict, that of a kind with itself too.
std::vector<const Item*> hazardous_examples(const Instance& instance, const Layout& load) {
  std::vector<const Item*> examples;
  for (const Placement& placement : load) {
    const Item& item = item_of(instance, placement);
    const auto alike = [&item](const Item* other) {
      return other->classes == item.classes && other->product == item.product &&
             other->un_number == item.un_number;
    };
    if (!item.classes.empty() && std::count_if(examples.begin(), examples.end(), alike) < 2)
      examples.push_back(&item);
  }
  return examples;
}

// By class, for those with an opponent in the load.
std::map<ClassIndex, Length> widest_gaps(const Instance& instance, const ConflictTable& conflicts,
                                         const Layout& load) {
  std::map<ClassIndex, Length> widest;
  const std::vector<const Item*> examples = hazardous_examples(instance, load);
  for (const Item* const& one : examples) {
    for (const Item* const& other : examples) {
      if (&one == &other) continue;
      const bool one_product = same_product(*one, *other, instance.rules.has_value());
      for (const ClassIndex own : one->classes) {
        for (const ClassIndex theirs : other->classes) {
          const Length gap = one_product && own != theirs ? Length() : conflicts.between(own, theirs).gap;
          if (gap > Length()) widest[own] = std::max(widest[own], gap);
        }
      }
    }
  }
  return widest;
}

}  // namespace

Zones zones_of_load(const Instance& instance, const ConflictTable& conflicts, const Layout& standing,
                    const Layout& load) {
  Zones zones;
  for (const auto& [hazard_class, gap] : widest_gaps(instance, conflicts, load)) {
    Zone& zone = zones.emplace_back(Zone{hazard_class});
    for (const Placement& placement : standing) {
      if (has_class(item_of(instance, placement), hazard_class))
        zone.boxes.push_back(boxes::grown(box_of(instance, placement), gap));
    }
  }
  return zones;
}

Zones zones_against(const Instance& instance, const ConflictTable& conflicts, const Item& item,
                    const Layout& others) {
  Box whole_floor;
  for (const Vehicle& vehicle : instance.vehicles)
    whole_floor = {
        {}, {}, std::max(whole_floor.width, vehicle.width), std::max(whole_floor.length, vehicle.length)};
  std::map<ClassIndex, std::vector<Box>> by_class;
  for (const Placement& other : others) {
    const auto classes = conflicts.deciding_classes(item, item_of(instance, other));
    if (!classes) continue;
    const Separation rule = conflicts.between(classes->first, classes->second);
    by_class[classes->second].push_back(rule.total ? whole_floor
                                                   : boxes::grown(box_of(instance, other), rule.gap));
  }
  Zones zones;
  for (auto& [hazard_class, ground] : by_class) zones.push_back({hazard_class, std::move(ground)});
  return zones;
}

Zones zones_against(const Instance& instance, const ConflictTable& conflicts, ClassIndex hazard_class,
                    const Layout& others) {
  // A product of its own, so that it shares no other item's exemption.
  return zones_against(instance, conflicts, Item{.classes = {hazard_class}, .product = "\n"}, others);
}

DrawnZones::DrawnZones(const Instance& instance, const FloorFrame& frame, const Zones& zones,
                       const Palette& palette)
    : ink_(palette.ink), small_(height(frame.floor) < least_height_to_hatch) {
  const Rect in_view = intersection(frame.floor, grown(frame.area, 4));
  for (const Zone& zone : zones) {
    std::vector<Rect> rects;
    rects.reserve(zone.boxes.size());
    for (const Box& box : zone.boxes) rects.push_back(intersection(to_rect(frame, box), in_view));
    zones_.push_back({zone.hazard_class, zone.shaded, class_colour(instance, zone.hazard_class, palette),
                      patch_of(std::move(rects))});
  }
}

bool DrawnZones::surround(const Item& item) const {
  return std::any_of(zones_.begin(), zones_.end(),
                     [&item](const Drawn& zone) { return has_class(item, zone.hazard_class); });
}

void DrawnZones::add_ground(Shapes& shapes) const {
  // Zones of opponents overlap between them, where their hatchings then cross.
  Slant slant = Slant::falling;
  // More than two hatchings would hide the goods.
  const bool crowded =
      std::count_if(zones_.begin(), zones_.end(), [](const Drawn& zone) { return zone.shaded; }) > 2;
  for (const Drawn& zone : zones_) {
    slant = slant == Slant::rising ? Slant::falling : Slant::rising;
    if (!zone.shaded) continue;
    // Black and white are far stronger than any colour.
    const float strength = zone.colour == ink_ ? 0.6F : 1;
    const Stroke hatching{faded(mixed(zone.colour, ink_, 0.15F), 0.38F * strength), 1};
    for (const Rect piece : zone.patch.pieces) {
      shapes.push_back(Rectangle{piece, faded(zone.colour, (small_ ? 0.25F : 0.1F) * strength)});
      if (!small_ && !crowded) add_hatching(shapes, piece, hatching, 10, slant);
    }
  }
}

void DrawnZones::add_outlines(Shapes& shapes) const {
  for (const Drawn& zone : zones_) {
    const Stroke stroke{faded(mixed(zone.colour, ink_, 0.15F), zone.shaded ? 1 : 0.45F),
                        zone.shaded && !small_ ? 2.0F : 1};
    for (const auto& [from, to] : zone.patch.outline) {
      // Longer by half its width at each end, to fill the corners.
      const Vec past = direction(to - from) * (stroke.width / 2);
      shapes.push_back(Segment{from - past, to + past, stroke});
    }
  }
}

}  // namespace hazroute::drawing
