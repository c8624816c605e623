// Puts the shapes of core/drawing on the page.
#pragma once

#include "drawing/picture.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

drawing::Palette palette_of(const Theme& theme);

// Onto the current window's draw list, cut off at the edge of `clip`.
void paint(const drawing::Shapes& shapes, Area clip);
void paint(const drawing::Shape& shape);
void paint_box(Area area, ImU32 colour);
void paint_line(ImVec2 from, ImVec2 to, ImU32 colour, float width);

drawing::Colour colour_of(ImU32 colour);

inline drawing::Vec to_vec(ImVec2 point) { return {point.x, point.y}; }
inline ImVec2 to_screen(drawing::Vec point) { return {point.x, point.y}; }
inline drawing::Rect to_rect(Area area) { return {to_vec(area.min), to_vec(area.max)}; }
inline Area to_area(drawing::Rect rect) { return {to_screen(rect.min), to_screen(rect.max)}; }
inline ImU32 to_screen(drawing::Colour colour) {
  return IM_COL32(colour.red, colour.green, colour.blue, colour.alpha);
}

}  // namespace hazroute::web
