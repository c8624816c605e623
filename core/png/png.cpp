#include "png/png.hpp"

#include <new>

#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

#include "png/raster.hpp"

namespace hazroute::drawing {

std::string write_png(const Picture& picture) {
  const Raster raster = rasterise(picture, 2);
  std::string file;
  const auto append = [](void* to, void* bytes, int count) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(bytes), count);
  };
  if (stbi_write_png_to_func(append, &file, raster.width, raster.height, 3, raster.pixels.data(), 0) == 0) {
    throw std::bad_alloc();
  }
  return file;
}

}  // namespace hazroute::drawing
