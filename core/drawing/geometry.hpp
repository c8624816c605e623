// Points and rectangles of a picture, in pixels, with y downwards.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace hazroute::drawing {

struct Vec {
  float x = 0;
  float y = 0;
  bool operator==(const Vec&) const = default;
};

inline Vec operator+(Vec a, Vec b) { return {a.x + b.x, a.y + b.y}; }
inline Vec operator-(Vec a, Vec b) { return {a.x - b.x, a.y - b.y}; }
inline Vec operator*(Vec a, float times) { return {a.x * times, a.y * times}; }
inline float dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y; }
inline float norm(Vec a) { return std::sqrt(dot(a, a)); }
inline Vec direction(Vec a) { return a == Vec{} ? Vec{} : a * (1 / norm(a)); }
inline Vec perpendicular(Vec a) { return {-a.y, a.x}; }
inline Vec between(Vec from, Vec to, float share) { return from + (to - from) * share; }

struct Rect {
  Vec min{};
  Vec max{};
  bool operator==(const Rect&) const = default;
};

inline float width(Rect rect) { return rect.max.x - rect.min.x; }
inline float height(Rect rect) { return rect.max.y - rect.min.y; }
inline Vec centre(Rect rect) { return between(rect.min, rect.max, 0.5F); }
inline bool is_empty(Rect rect) { return width(rect) <= 0 || height(rect) <= 0; }
inline Rect around(Vec middle, Vec size) { return {middle - size * 0.5F, middle + size * 0.5F}; }
inline Rect grown(Rect rect, float by) { return {rect.min - Vec{by, by}, rect.max + Vec{by, by}}; }
inline Rect between(Rect from, Rect to, float share) {
  return {between(from.min, to.min, share), between(from.max, to.max, share)};
}
inline bool contains(Rect rect, Vec point) {
  return point.x >= rect.min.x && point.x <= rect.max.x && point.y >= rect.min.y && point.y <= rect.max.y;
}
inline Rect intersection(Rect a, Rect b) {
  return {{std::max(a.min.x, b.min.x), std::max(a.min.y, b.min.y)},
          {std::min(a.max.x, b.max.x), std::min(a.max.y, b.max.y)}};
}

inline float common_area(Rect a, Rect b) {
  const Rect common = intersection(a, b);
  return is_empty(common) ? 0 : width(common) * height(common);
}

// The part of a line that lies in the rectangle.
std::optional<std::pair<Vec, Vec>> clip_line(Vec from, Vec to, Rect rect);

float distance_to_line(Vec point, Vec from, Vec to);

// From 0 at `start` to 1 at `end`, slowly at both.
float ease(float value, float start = 0, float end = 1);

// The smallest of 1, 2, 5, 10, 20 … times a power of ten that is at least `least`, which must be positive.
double round_step(double least);

}  // namespace hazroute::drawing
