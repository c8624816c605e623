// Charts on a slide of 16 by 9.
#pragma once

#include <span>

#include "drawing/picture.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// Side by side, in the colours of the page, with the first one's caption. Within a frame. `seconds` have
// passed since the slide before, in a video; without them nothing fades or glides.
drawing::Picture make_slide(const Theme& page_theme, std::span<const Chart> charts, double seconds = 0);

}  // namespace hazroute::web
