// The page's regular face as an OpenType file, for the HTML fields that lie over the canvas.
#pragma once

#include <string_view>

namespace hazroute::web {

std::string_view regular_font_file();

}  // namespace hazroute::web
