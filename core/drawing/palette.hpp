// The colours of maps and floors: on a light screen, on a dark one, and in black-and-white print.
#pragma once

#include <array>
#include <cstdint>

namespace hazroute::drawing {

// The default is transparent: nothing is drawn in it.
struct Colour {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 0;
  bool operator==(const Colour&) const = default;
};

constexpr Colour rgb(std::uint32_t hex) {
  return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U),
          static_cast<std::uint8_t>(hex), 255};
}
Colour faded(Colour colour, float opacity);
Colour mixed(Colour from, Colour to, float share);
// As bright, without colour.
Colour grey_of(Colour colour);

struct Palette {
  Colour paper{};
  Colour ink{};
  Colour muted{};  // Still readable as text.
  Colour faint{};  // For lines only.
  Colour floor{};
  Colour accent{};
  Colour conflict{};  // A refusal or a broken rule.
  std::array<Colour, 8> routes{};
  std::array<Colour, 8> classes{};  // For classes without a placard, and for stops.
  float item_tint = 0;              // How much of its class's colour an item takes.
  bool colourless = false;
};

Palette light_palette();
Palette dark_palette();
Palette print_palette();

Colour route_colour(const Palette& palette, std::int32_t route);
Colour series_colour(const Palette& palette, std::int32_t index);
// Black or white, whichever reads better on the background.
Colour text_colour_on(Colour background);

}  // namespace hazroute::drawing
