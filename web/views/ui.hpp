// What every view is given to draw one frame, and the easing that all of them share.
#pragma once

#include <imgui.h>

#include "views/theme.hpp"

namespace hazroute::web {

struct Ui {
  const Theme& theme;
  double seconds = 0;   // Since the previous frame.
  bool narrow = false;  // The panes are tabs.
  bool moving = false;  // Set it to ask for another frame: the page rests otherwise.
};

// In screen coordinates.
struct Area {
  ImVec2 min{};
  ImVec2 max{};

  [[nodiscard]] float width() const { return max.x - min.x; }
  [[nodiscard]] float height() const { return max.y - min.y; }
  [[nodiscard]] ImVec2 size() const { return {width(), height()}; }
  [[nodiscard]] ImVec2 centre() const { return {(min.x + max.x) / 2, (min.y + max.y) / 2}; }
  [[nodiscard]] Area inset(float x, float y) const {
    return {{min.x + x, min.y + y}, {max.x - x, max.y - y}};
  }

  // Each takes a strip off this area and returns the strip.
  Area cut_top(float amount) { return {{min.x, (min.y += amount) - amount}, {max.x, min.y}}; }
  Area cut_left(float amount) { return {{(min.x += amount) - amount, min.y}, {min.x, max.y}}; }
  Area cut_bottom(float amount) { return {{min.x, max.y -= amount}, {max.x, max.y + amount}}; }
  Area cut_right(float amount) { return {{max.x -= amount, min.y}, {max.x + amount, max.y}}; }
};

// From ImGui's cursor to the end of the current window.
Area remaining_area();

// Slow at both ends; takes and gives 0 to 1.
float ease(float progress);

// A number that glides to its target in the theme's easing time.
class Eased {
 public:
  // Once a frame. The first target is taken at once.
  double follow(Ui& ui, double target);
  // Makes the next target the first again.
  void reset() { started_ = false; }

 private:
  double value_ = 0;
  double from_ = 0;
  double target_ = 0;
  float progress_ = 1;
  bool started_ = false;
};

}  // namespace hazroute::web
