// Pictures as pixels, where there is no browser to draw them.
#pragma once

#include <cstdint>
#include <vector>

#include "drawing/picture.hpp"

namespace hazroute::drawing {

struct Raster {
  std::int32_t width = 0;
  std::int32_t height = 0;
  std::vector<std::uint8_t> pixels{};  // Red, green and blue, row by row.
};

// `density` is pixels of the raster per pixel of the picture.
Raster rasterise(const Picture& picture, float density);

}  // namespace hazroute::drawing
