// The colours and the diamond of a hazard class. A class of the UN system wears its placard, the same in
// every instance; any other takes a colour of the palette.
#pragma once

#include "drawing/picture.hpp"
#include "model/instance.hpp"

namespace hazroute::drawing {

// One colour for the whole class, which shows on the floor: for its zone and the tint of its items.
Colour class_colour(const Instance& instance, ClassIndex hazard_class, const Palette& palette);

// A diamond of at least this radius holds the sign of any class.
inline constexpr float full_diamond = 14;

void add_class_diamond(Shapes& shapes, const Instance& instance, ClassIndex hazard_class, Vec middle,
                       float radius, const Palette& palette, float opacity = 1);

}  // namespace hazroute::drawing
