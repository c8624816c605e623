// A picture as a list of plain shapes. The canvas, SVG and PNG each need to know only these five.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "drawing/geometry.hpp"
#include "drawing/palette.hpp"

namespace hazroute::drawing {

// A stroke is centred on its outline.
struct Stroke {
  Colour colour{};
  float width = 1;
};

struct Segment {
  Vec from{};
  Vec to{};
  Stroke stroke{};
};

struct Circle {
  Vec centre{};
  float radius = 0;
  Colour fill{};
  Stroke stroke{};
};

struct Rectangle {
  Rect rect{};
  Colour fill{};
  Stroke stroke{};
  float rounding = 0;
};

// Convex, and clockwise as seen.
struct Polygon {
  std::vector<Vec> points{};
  Colour fill{};
  Stroke stroke{};
};

enum class Align : std::uint8_t { left, centre, right };

// One line, set in Inter. `at.y` is the middle of its capitals.
struct Text {
  Vec at{};
  std::string text{};
  Colour colour{};
  float size = 12;
  Align align = Align::centre;
  bool strong = false;
};

// The baseline lies this share of the size below Text::at.
inline constexpr float baseline_drop = 0.364F;

using Shape = std::variant<Segment, Circle, Rectangle, Polygon, Text>;

// Later shapes cover earlier ones.
using Shapes = std::vector<Shape>;

void append(Shapes& shapes, Shapes more);

struct Picture {
  Vec size{};
  Colour background{};
  std::string title{};  // Says what it shows, for those who cannot see it.
  Shapes shapes{};
};

// Sets `more` under the picture, which grows to hold it.
void stack(Picture& picture, Picture more);

}  // namespace hazroute::drawing
