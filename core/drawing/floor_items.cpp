#include "drawing/floor_items.hpp"

#include "drawing/marks.hpp"
#include "drawing/text_fit.hpp"
#include "drawing/words.hpp"

namespace hazroute::drawing {
namespace {

constexpr float name_height = 14;

// In a row along the longer side of `room`.
void add_diamonds(Shapes& shapes, const Instance& instance, const Item& item, Rect room,
                  const Palette& palette, float opacity) {
  const auto count = static_cast<float>(item.classes.size());
  const bool lying = width(room) >= height(room);
  const float along = (lying ? width(room) : height(room)) / count;
  const float across = lying ? height(room) : width(room);
  const float radius =
      std::min({along / 2 - 1, across / 2 - 1, std::max(full_diamond, across / 4.5F), 24.0F});
  if (radius < 2.5F) return;
  const Vec step = lying ? Vec{2 * radius + 1, 0} : Vec{0, 2 * radius + 1};
  Vec middle = centre(room) - step * ((count - 1) / 2);
  for (const ClassIndex hazard_class : item.classes) {
    add_class_diamond(shapes, instance, hazard_class, middle, radius, palette, opacity);
    middle = middle + step;
  }
}

void add_corners(Shapes& shapes, Rect rect, const ItemLook& look, bool has_diamond, const Palette& palette) {
  const float least = look.stop_first ? 0 : (has_diamond ? 30 : 14);
  if (!look.stop.empty() && width(rect) > text_width(look.stop, 10) + 2 && height(rect) > 11 &&
      width(rect) + height(rect) >= 2 * least + text_width(look.stop, 10)) {
    shapes.push_back(
        Text{rect.min + Vec{3, 7}, look.stop, faded(palette.ink, look.opacity), 10, Align::left, true});
  }
  if (look.turned && height(rect) > 14 && width(rect) > (look.stop.empty() && !has_diamond ? 14 : 26)) {
    add_turned_mark(shapes, {rect.max.x - 7, rect.min.y + 7}, faded(palette.muted, look.opacity));
  }
}

}  // namespace

void add_item_box(Shapes& shapes, const Instance& instance, const Item& item, Rect rect, const ItemLook& look,
                  const Palette& palette) {
  const float side = std::min(width(rect), height(rect));
  const float inset = side > 8 ? (look.lit ? 1.75F : 1) : 0;
  const Colour edge = look.lit ? palette.accent : mixed(palette.paper, palette.muted, 0.75F);
  Colour fill = mixed(palette.paper, look.tint.value_or(palette.faint), palette.item_tint + 0.15F);
  if (!item.classes.empty())
    fill = mixed(palette.paper, class_colour(instance, item.classes.front(), palette), palette.item_tint);
  shapes.push_back(Rectangle{grown(rect, -inset),
                             faded(fill, look.opacity),
                             {faded(edge, look.opacity), look.lit ? 2.5F : 1},
                             side > 16 ? 2.5F : 0});
}

void add_item_signs(Shapes& shapes, const Instance& instance, const Item& item, Rect rect,
                    const ItemLook& look, const Palette& palette) {
  const float side = std::min(width(rect), height(rect));
  const bool classed = !item.classes.empty();
  const float corners = look.stop.empty() && !look.turned ? 0 : 14;
  const float needed = name_height + 4 + (classed ? 2 * full_diamond + 2 : 1.5F * corners);
  std::string name = height(rect) >= needed ? fitted(look.name, 12, width(rect) - 6) : "";
  // A stump of a name tells nothing that the stop's number does not.
  if (name != look.name && characters_of(name).size() < 7) name.clear();
  Rect room = grown(rect, -2);
  if (look.stop_first && side < 48 && name.empty())
    room.min =
        room.min + (width(rect) > height(rect) + 14 ? Vec{14, 0} : Vec{0, std::min(9.0F, (48 - side) / 2)});
  if (!name.empty()) {
    const float diamond = classed ? std::min(height(room) - name_height, std::max(32.0F, side / 2.2F)) : 0;
    const float top = centre(room).y - (std::min(diamond, 52.0F) + name_height) / 2;
    room = {{room.min.x, top}, {room.max.x, top + std::min(diamond, 52.0F)}};
    shapes.push_back(Text{{centre(rect).x, room.max.y + name_height / 2},
                          name,
                          faded(mixed(palette.muted, palette.ink, 0.6F), look.opacity)});
  }
  if (classed) add_diamonds(shapes, instance, item, room, palette, look.opacity);
  add_corners(shapes, rect, look, classed, palette);
}

void add_item(Shapes& shapes, const Instance& instance, const Item& item, Rect rect, const ItemLook& look,
              const Palette& palette) {
  add_item_box(shapes, instance, item, rect, look, palette);
  add_item_signs(shapes, instance, item, rect, look, palette);
}

}  // namespace hazroute::drawing
