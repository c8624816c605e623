// The colours of the page's controls and cards, around those of its drawings.
#pragma once

#include "drawing/palette.hpp"

namespace hazroute::web {

// views/theme.hpp says what each is for.
struct Scheme {
  drawing::Palette palette{};  // Its paper is the cards'.
  drawing::Colour page{};
  drawing::Colour well{};
  drawing::Colour grid{};
  drawing::Colour border{};
  drawing::Colour faint{};
  drawing::Colour on_accent{};
  drawing::Colour good{};
  drawing::Colour warning{};
  drawing::Colour shade{};
};

// A projector washes out pale lines and grey text, so they are stronger for it.
Scheme scheme_for(bool dark, bool projector);

}  // namespace hazroute::web
