// Items as pale boxes with their class diamonds.
#pragma once

#include <optional>
#include <string>

#include "drawing/placard.hpp"

namespace hazroute::drawing {

struct ItemLook {
  std::string name{};       // Left out where it does not fit.
  std::string stop{};       // In a corner; empty for none.
  bool stop_first = false;  // Where room is short, the diamond gives way to it.
  bool turned = false;
  bool lit = false;
  float opacity = 1;
  std::optional<Colour> tint{};  // For an item without a class.
};

// A zone may pass between the two: over the box, and under what is written on it.
void add_item_box(Shapes& shapes, const Instance& instance, const Item& item, Rect rect, const ItemLook& look,
                  const Palette& palette);
void add_item_signs(Shapes& shapes, const Instance& instance, const Item& item, Rect rect,
                    const ItemLook& look, const Palette& palette);
// Both.
void add_item(Shapes& shapes, const Instance& instance, const Item& item, Rect rect, const ItemLook& look,
              const Palette& palette);

}  // namespace hazroute::drawing
