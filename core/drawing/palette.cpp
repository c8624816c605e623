#include "drawing/palette.hpp"

#include <algorithm>
#include <cmath>

namespace hazroute::drawing {
namespace {

std::uint8_t blend(std::uint8_t from, std::uint8_t to, float share) {
  const float value =
      static_cast<float>(from) + static_cast<float>(to - from) * std::clamp(share, 0.0F, 1.0F);
  return static_cast<std::uint8_t>(std::lround(value));
}

// No red among them, which is kept for refusals and for the placards of flammable goods.
constexpr std::array<Colour, 8> class_colours{rgb(0xF0AF30), rgb(0x78BAE6), rgb(0x96CDA5), rgb(0xA3A0FE),
                                              rgb(0xD39CB9), rgb(0xD4D86D), rgb(0x78E4EF), rgb(0xBA8259)};

}  // namespace

Colour faded(Colour colour, float opacity) {
  colour.alpha = blend(0, colour.alpha, opacity);
  return colour;
}

Colour mixed(Colour from, Colour to, float share) {
  return {blend(from.red, to.red, share), blend(from.green, to.green, share),
          blend(from.blue, to.blue, share), blend(from.alpha, to.alpha, share)};
}

// The route colours are Okabe and Ito's, with the yellow darkened to show on white, and greyed so that it
// differs from the orange without red cones. tests/access holds all palettes to that.
Palette light_palette() {
  return {.paper = rgb(0xFFFFFF),
          .ink = rgb(0x1C2430),
          .muted = rgb(0x5F6875),
          .faint = rgb(0xD5D7DA),
          .floor = rgb(0xF7F6F2),
          .accent = rgb(0x2457D6),
          .conflict = rgb(0xC62828),
          .routes = {rgb(0x0072B2), rgb(0xE69F00), rgb(0x009E73), rgb(0xCC79A7), rgb(0x56B4E9), rgb(0xD55E00),
                     rgb(0xB9AF4D), rgb(0x3A4250)},
          .classes = class_colours,
          .item_tint = 0.3F};
}

Palette dark_palette() {
  return {.paper = rgb(0x1D232C),
          .ink = rgb(0xE9ECF1),
          .muted = rgb(0xA0A9B6),
          .faint = rgb(0x414A57),
          .floor = rgb(0x161B22),
          .accent = rgb(0x7FA5FF),
          .conflict = rgb(0xFF7B72),
          .routes = {rgb(0x3C95D4), rgb(0xE69F00), rgb(0x18C092), rgb(0xCF87B2), rgb(0x94D6FB), rgb(0xDE6C1A),
                     rgb(0xF0E442), rgb(0xCBCED8)},
          .classes = class_colours,
          .item_tint = 0.22F};
}

Palette print_palette() {
  const Colour black = rgb(0x000000);
  const Colour white = rgb(0xFFFFFF);
  Palette palette{.paper = white,
                  .ink = black,
                  .muted = rgb(0x444444),
                  .faint = rgb(0xAAAAAA),
                  .floor = rgb(0xEEEEEE),
                  .accent = black,
                  .conflict = black,
                  .colourless = true};
  palette.routes.fill(black);
  palette.classes.fill(white);
  return palette;
}

Colour route_colour(const Palette& palette, std::int32_t route) {
  return palette.routes[static_cast<std::uint32_t>(route) % palette.routes.size()];
}

Colour series_colour(const Palette& palette, std::int32_t index) {
  return palette.classes[static_cast<std::uint32_t>(index) % palette.classes.size()];
}

Colour grey_of(Colour colour) {
  const auto brightness =
      static_cast<std::uint8_t>((299 * colour.red + 587 * colour.green + 114 * colour.blue) / 1000);
  return {brightness, brightness, brightness, colour.alpha};
}

Colour text_colour_on(Colour background) {
  return grey_of(background).red > 104 ? rgb(0x111111) : rgb(0xFFFFFF);
}

}  // namespace hazroute::drawing
