#include "drawing/floor_items.hpp"

#include "drawing/marks.hpp"
#include "drawing/text_fit.hpp"
#include "drawing/words.hpp"

namespace hazroute::drawing {
namespace {

constexpr float name_height = 14;

Palette with_opacity(Palette palette, float opacity) {
  for (Colour* colour : {&palette.paper, &palette.ink, &palette.muted, &palette.faint, &palette.accent}) {
    *colour = faded(*colour, opacity);
  }
  for (Colour& colour : palette.classes) colour = faded(colour, opacity);
  return palette;
}

// In a row along the longer side of `room`.
void add_diamonds(Shapes& shapes, const Instance& instance, const Item& item, Rect room,
                  const Palette& palette) {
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
    add_class_diamond(shapes, instance, hazard_class, middle, radius, palette);
    middle = middle + step;
  }
}

void add_corners(Shapes& shapes, Rect rect, const ItemLook& look, bool has_diamond, const Palette& palette) {
  const float least = look.stop_first ? 0 : (has_diamond ? 30 : 14);
  if (!look.stop.empty() && width(rect) > text_width(look.stop, 10) + 2 && height(rect) > 11 &&
      width(rect) + height(rect) >= 2 * least + text_width(look.stop, 10)) {
    shapes.push_back(Text{rect.min + Vec{3, 7}, look.stop, palette.ink, 10, Align::left, true});
  }
  if (look.turned && height(rect) > 14 && width(rect) > (look.stop.empty() && !has_diamond ? 14 : 26)) {
    add_turned_mark(shapes, {rect.max.x - 7, rect.min.y + 7}, palette.muted);
  }
}

}  // namespace

Colour item_colour(const Item& item, const Palette& palette) {
  if (item.classes.empty()) return mixed(palette.paper, palette.faint, palette.item_tint + 0.15F);
  return mixed(palette.paper, class_colour(palette, item.classes.front()), palette.item_tint);
}

void add_item(Shapes& shapes, const Instance& instance, const Item& item, Rect rect, const ItemLook& look,
              const Palette& full_palette) {
  const Palette palette = look.opacity < 1 ? with_opacity(full_palette, look.opacity) : full_palette;
  const float side = std::min(width(rect), height(rect));
  const float inset = side > 8 ? (look.lit ? 1.75F : 1) : 0;
  const Stroke outline =
      look.lit ? Stroke{palette.accent, 2.5F} : Stroke{mixed(palette.paper, palette.muted, 0.75F), 1};
  const Colour fill = item_colour(item, palette);
  shapes.push_back(Rectangle{grown(rect, -inset), fill, outline, side > 16 ? 2.5F : 0});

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
    shapes.push_back(
        Text{{centre(rect).x, room.max.y + name_height / 2}, name, mixed(palette.muted, palette.ink, 0.4F)});
  }
  if (classed) add_diamonds(shapes, instance, item, room, palette);
  add_corners(shapes, rect, look, classed, palette);
}

void add_class_diamond(Shapes& shapes, const Instance& instance, ClassIndex hazard_class, Vec middle,
                       float radius, const Palette& palette) {
  const Colour fill = class_colour(palette, hazard_class);
  const Colour ink = faded(text_colour_on(fill), static_cast<float>(fill.alpha) / 255);
  std::string sign = class_sign(instance, hazard_class);
  const auto fits = [&](float size) { return text_width(sign, size) + 0.3F * size <= 2 * radius + 1; };
  // Colour alone must not tell the class: where the diamond is too small for its sign, the sign stands alone.
  if (!fits(10) && radius >= 4.5F && text_width(sign, 10) <= 2 * radius + 5) {
    shapes.push_back(Text{middle, std::move(sign), palette.ink, 10, Align::centre, true});
    return;
  }
  add_diamond(shapes, middle, radius, fill, {faded(ink, 0.75F), 1});
  if (!fits(10)) return;
  // The corners of a tight sign reach past the diamond, where its ink may not show.
  if (const Vec half{text_width(sign, 10) / 2, 4.5F}; half.x + 3 > radius) {
    shapes.push_back(Rectangle{{middle - half, middle + half}, fill, {}, 2});
  }
  const float size = radius >= 20 && fits(21) ? 15.0F : (radius >= 12 && fits(18) ? 12.0F : 10.0F);
  shapes.push_back(Text{middle, std::move(sign), ink, size, Align::centre, true});
}

}  // namespace hazroute::drawing
