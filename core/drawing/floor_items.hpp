// Items as pale boxes with their class diamonds, and the diamond by itself for legends.
#pragma once

#include <string>

#include "drawing/picture.hpp"
#include "model/instance.hpp"

namespace hazroute::drawing {

struct ItemLook {
  std::string name{};       // Left out where it does not fit.
  std::string stop{};       // In a corner; empty for none.
  bool stop_first = false;  // Where room is short, the diamond gives way to it.
  bool turned = false;
  bool lit = false;
  float opacity = 1;
};

Colour item_colour(const Item& item, const Palette& palette);

void add_item(Shapes& shapes, const Instance& instance, const Item& item, Rect rect, const ItemLook& look,
              const Palette& palette);

// A diamond of at least this radius holds the sign of any class.
inline constexpr float full_diamond = 14;

void add_class_diamond(Shapes& shapes, const Instance& instance, ClassIndex hazard_class, Vec middle,
                       float radius, const Palette& palette);

}  // namespace hazroute::drawing
