#include "drawing/marks.hpp"

#include "drawing/text_fit.hpp"

namespace hazroute::drawing {

void add_dashed_line(Shapes& shapes, Vec from, Vec to, Stroke stroke, float dash) {
  // A whole number of dashes, with one at each end.
  const float dashes = std::clamp(std::round(norm(to - from) / (1.8F * dash)), 1.0F, 400.0F);
  const float period = 1 / (dashes - 0.45F);
  for (int i = 0; i < static_cast<int>(dashes); ++i) {
    const float start = static_cast<float>(i) * period;
    shapes.push_back(Segment{between(from, to, start), between(from, to, start + 0.55F * period), stroke});
  }
}

void add_dashed_outline(Shapes& shapes, Rect rect, Stroke stroke, float dash) {
  const Vec top_right{rect.max.x, rect.min.y};
  const Vec bottom_left{rect.min.x, rect.max.y};
  add_dashed_line(shapes, rect.min, top_right, stroke, dash);
  add_dashed_line(shapes, top_right, rect.max, stroke, dash);
  add_dashed_line(shapes, bottom_left, rect.max, stroke, dash);
  add_dashed_line(shapes, rect.min, bottom_left, stroke, dash);
}

void add_hatching(Shapes& shapes, Rect rect, Stroke stroke, float spacing, Slant slant) {
  if (is_empty(rect)) return;
  // Falling lines are the rising ones of the picture turned upside down.
  const float down = slant == Slant::rising ? 1 : -1;
  if (slant == Slant::falling) rect = {{rect.min.x, -rect.max.y}, {rect.max.x, -rect.min.y}};
  const auto first = static_cast<int>(std::ceil((rect.min.x + rect.min.y) / spacing));
  const auto last = static_cast<int>(std::floor((rect.max.x + rect.max.y) / spacing));
  for (int line = first; line <= last; ++line) {
    const float sum = static_cast<float>(line) * spacing;
    const float left = std::max(rect.min.x, sum - rect.max.y);
    const float right = std::min(rect.max.x, sum - rect.min.y);
    if (left < right)
      shapes.push_back(Segment{{left, down * (sum - left)}, {right, down * (sum - right)}, stroke});
  }
}

void add_conflict_patch(Shapes& shapes, Rect rect, Colour colour, float spacing) {
  if (is_empty(rect)) return;
  shapes.push_back(Rectangle{rect, faded(colour, 0.05F), {faded(colour, 0.55F), 1}});
  add_hatching(shapes, rect, {faded(colour, 0.5F), 1}, spacing);
}

void add_arrowhead(Shapes& shapes, Vec tip, Vec heading, float size, Colour colour) {
  const Vec base = tip - heading * size;
  const Vec side = perpendicular(heading) * (0.45F * size);
  shapes.push_back(Polygon{{tip, base + side, base - side}, colour});
}

void add_cross(Shapes& shapes, Vec middle, float radius, Stroke stroke) {
  shapes.push_back(Segment{middle - Vec{radius, radius}, middle + Vec{radius, radius}, stroke});
  shapes.push_back(Segment{middle - Vec{radius, -radius}, middle + Vec{radius, -radius}, stroke});
}

void add_diamond(Shapes& shapes, Vec middle, float radius, Colour fill, Stroke stroke) {
  const Vec up{0, -radius};
  const Vec right{radius, 0};
  shapes.push_back(Polygon{{middle + up, middle + right, middle - up, middle - right}, fill, stroke});
}

void add_turned_mark(Shapes& shapes, Vec middle, Colour colour) {
  const Stroke stroke{colour, 1.2F};
  shapes.push_back(Segment{middle + Vec{-4.5F, -3.5F}, middle + Vec{-1, -3.5F}, stroke});
  shapes.push_back(Segment{middle + Vec{-1, -3.5F}, middle + Vec{1.2F, -2.6F}, stroke});
  shapes.push_back(Segment{middle + Vec{1.2F, -2.6F}, middle + Vec{2, 0.5F}, stroke});
  add_arrowhead(shapes, middle + Vec{2, 5}, {0, 1}, 5.5F, colour);
}

Vec badge_size(const Text& text) {
  const float tall = text.size + 6;
  return {std::max(tall, text_width(text.text, text.size) + 8), tall};
}

void add_badge(Shapes& shapes, Text text, Colour fill, Stroke stroke) {
  const Vec size = badge_size(text);
  shapes.push_back(Rectangle{around(text.at, size), fill, stroke, 5});
  shapes.push_back(std::move(text));
}

void add_span(Shapes& shapes, Vec from, Vec to, Stroke stroke) {
  const Vec heading = direction(to - from);
  const float head = std::min(7.0F, norm(to - from) / 2.5F);
  shapes.push_back(Segment{from + heading * (head / 2), to - heading * (head / 2), stroke});
  add_arrowhead(shapes, to, heading, head, stroke.colour);
  add_arrowhead(shapes, from, heading * -1, head, stroke.colour);
}

}  // namespace hazroute::drawing
