// The small signs that maps and floors are made of, each as plain shapes.
#pragma once

#include <string>

#include "drawing/picture.hpp"

namespace hazroute::drawing {

void add_dashed_line(Shapes& shapes, Vec from, Vec to, Stroke stroke, float dash = 5);
void add_dashed_outline(Shapes& shapes, Rect rect, Stroke stroke, float dash = 5);

enum class Slant : std::uint8_t { rising, falling };

// Diagonal lines on a grid common to the whole picture, so that neighbouring rectangles read as one.
void add_hatching(Shapes& shapes, Rect rect, Stroke stroke, float spacing = 8, Slant slant = Slant::rising);

// Hatched, tinted and outlined: the sign of a conflict.
void add_conflict_patch(Shapes& shapes, Rect rect, Colour colour, float spacing = 8);

void add_arrowhead(Shapes& shapes, Vec tip, Vec heading, float size, Colour colour);
void add_cross(Shapes& shapes, Vec middle, float radius, Stroke stroke);
void add_diamond(Shapes& shapes, Vec middle, float radius, Colour fill, Stroke stroke);

// A bent arrow: this item stands turned by 90°.
void add_turned_mark(Shapes& shapes, Vec middle, Colour colour);

// Text on a rounded plate of its own.
Vec badge_size(const Text& text);
void add_badge(Shapes& shapes, Text text, Colour fill, Stroke stroke = {});

// A line with an arrowhead at each end.
void add_span(Shapes& shapes, Vec from, Vec to, Stroke stroke);

}  // namespace hazroute::drawing
