// Pictures as PNG files, for the command. The page saves its own canvas instead.
#pragma once

#include <string>

#include "drawing/picture.hpp"

namespace hazroute::drawing {

// The file's bytes, with two pixels for each of the picture's.
std::string write_png(const Picture& picture);

}  // namespace hazroute::drawing
