// Pictures as SVG.
#pragma once

#include <string>
#include <string_view>

#include "drawing/picture.hpp"

namespace hazroute::drawing {

// One <svg> element: a file by itself, and fit to stand inside HTML. It has no style sheet and no script.
std::string write_svg(const Picture& picture);

// Any bytes as text for XML or HTML, in an element or an attribute.
std::string markup_text(std::string_view text);

}  // namespace hazroute::drawing
