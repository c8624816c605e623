#include "png/raster.hpp"

#include <limits>

#include "png/lettering.hpp"

namespace hazroute::drawing {
namespace {

// Each shape is a distance from its outline, negative inside; coverage follows from that.
class Rasteriser {
 public:
  Rasteriser(Raster& raster, float density) : raster_(raster), density_(density) {}

  void operator()(const Segment& line) {
    const float reach = line.stroke.width / 2 + 1;
    const Vec along = direction(line.to - line.from);
    const auto distance = [&](Vec at) {
      return std::max({std::abs(dot(at - line.from, perpendicular(along))) - line.stroke.width / 2,
                       dot(line.from - at, along), dot(at - line.to, along)});
    };
    // Row by row, since a long slanting line fills little of its bounds.
    const std::int32_t last = row(std::max(line.from.y, line.to.y) + reach);
    for (std::int32_t y = row(std::min(line.from.y, line.to.y) - reach); y <= last && along != Vec{}; ++y) {
      const float middle = point(0, y).y;
      const auto part =
          clip_line(line.from, line.to,
                    {{-reach, middle - reach}, {point(raster_.width, y).x + reach, middle + reach}});
      if (!part) continue;
      const std::int32_t right = column(std::max(part->first.x, part->second.x) + reach);
      for (std::int32_t x = column(std::min(part->first.x, part->second.x) - reach); x <= right; ++x) {
        blend(x, y, line.stroke.colour, coverage(distance(point(x, y))));
      }
    }
  }

  void operator()(const Circle& circle) {
    paint(around(circle.centre, Vec{2, 2} * circle.radius), circle.fill, circle.stroke,
          [&](Vec at) { return norm(at - circle.centre) - circle.radius; });
  }

  void operator()(const Rectangle& box) {
    const Vec half = (box.rect.max - box.rect.min) * 0.5F;
    const float rounding = std::min({box.rounding, half.x, half.y});
    paint(box.rect, box.fill, box.stroke, [&](Vec at) {
      const Vec offset = at - centre(box.rect);
      const Vec out{std::abs(offset.x) - half.x + rounding, std::abs(offset.y) - half.y + rounding};
      return (out.x > 0 && out.y > 0 ? norm(out) : std::max(out.x, out.y)) - rounding;
    });
  }

  void operator()(const Polygon& polygon) {
    const std::vector<Vec>& points = polygon.points;
    Rect bounds{points.front(), points.front()};
    for (const Vec at : points) {
      bounds = {{std::min(bounds.min.x, at.x), std::min(bounds.min.y, at.y)},
                {std::max(bounds.max.x, at.x), std::max(bounds.max.y, at.y)}};
    }
    paint(bounds, polygon.fill, polygon.stroke, [&](Vec at) {
      float distance = std::numeric_limits<float>::lowest();
      for (std::size_t i = 0; i < points.size(); ++i) {
        const Vec inwards = perpendicular(direction(points[(i + 1) % points.size()] - points[i]));
        distance = std::max(distance, dot(points[i] - at, inwards));
      }
      return distance;
    });
  }

  void operator()(const Text& text) {
    letter(text, density_, [&](std::int32_t x, std::int32_t y, float covered) {
      if (x >= 0 && y >= 0 && x < raster_.width && y < raster_.height) blend(x, y, text.colour, covered);
    });
  }

 private:
  [[nodiscard]] std::int32_t index(float at, std::int32_t count) const {
    return static_cast<std::int32_t>(std::clamp(at * density_, 0.0F, static_cast<float>(count - 1)));
  }
  [[nodiscard]] std::int32_t column(float x) const { return index(x, raster_.width); }
  [[nodiscard]] std::int32_t row(float y) const { return index(y, raster_.height); }
  [[nodiscard]] Vec point(std::int32_t x, std::int32_t y) const {
    return Vec{static_cast<float>(x) + 0.5F, static_cast<float>(y) + 0.5F} * (1 / density_);
  }
  [[nodiscard]] float coverage(float distance) const {
    return std::clamp(0.5F - distance * density_, 0.0F, 1.0F);
  }

  void blend(std::int32_t x, std::int32_t y, Colour colour, float covered) {
    if (covered <= 0 || colour.alpha == 0) return;
    std::uint8_t* pixel = &raster_.pixels[3 * (static_cast<std::size_t>(y) * raster_.width + x)];
    const Colour result =
        mixed({pixel[0], pixel[1], pixel[2]}, colour, covered * static_cast<float>(colour.alpha) / 255);
    pixel[0] = result.red;
    pixel[1] = result.green;
    pixel[2] = result.blue;
  }

  template <typename Distance>
  void paint(Rect bounds, Colour fill, Stroke stroke, Distance distance_at) {
    bounds = grown(bounds, stroke.width + 1);
    for (std::int32_t y = row(bounds.min.y); y <= row(bounds.max.y); ++y) {
      for (std::int32_t x = column(bounds.min.x); x <= column(bounds.max.x); ++x) {
        const float distance = distance_at(point(x, y));
        blend(x, y, fill, coverage(distance));
        blend(x, y, stroke.colour, coverage(std::abs(distance) - stroke.width / 2));
      }
    }
  }

  Raster& raster_;
  float density_;
};

}  // namespace

Raster rasterise(const Picture& picture, float density) {
  const auto pixels = [density](float size) {
    return std::max(1, static_cast<std::int32_t>(std::lround(size * density)));
  };
  Raster raster{pixels(picture.size.x), pixels(picture.size.y)};
  raster.pixels.reserve(std::size_t{3} * raster.width * raster.height);
  const Colour ground = picture.background;
  for (std::int32_t i = 0; i < raster.width * raster.height; ++i) {
    raster.pixels.insert(raster.pixels.end(), {ground.red, ground.green, ground.blue});
  }
  Rasteriser rasteriser(raster, density);
  for (const Shape& shape : picture.shapes) std::visit(rasteriser, shape);
  return raster;
}

}  // namespace hazroute::drawing
