// What the pointer and the keys do to a drawing that pans and zooms.
#pragma once

#include <string_view>

#include "drawing/geometry.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

struct Gestures {
  bool pointing = false;  // The pointer is over the drawing, or holds it.
  drawing::Vec pointer{};
  bool pressed = false;  // In this frame.
  bool held = false;
  bool dragging = false;  // Held, and moved further than a shaky click would.
  bool clicked = false;   // Let go without dragging.
  drawing::Vec pan{};
  double zoom = 1;
  drawing::Vec pivot{};
  bool reset = false;  // Back to the whole drawing.
};

// Submits an unseen control over `area`; controls submitted after it may lie on top. A pinch arrives as the
// wheel with Ctrl. With the keyboard's focus: + and − zoom, 0 resets, and Shift with an arrow pans.
Gestures read_gestures(std::string_view label, Area area, bool plain_wheel_zooms);

// How far from a small thing the pointer may be and still mean it: further for a finger.
float pointer_reach();

inline constexpr double zoom_per_click = 1.5;

}  // namespace hazroute::web
