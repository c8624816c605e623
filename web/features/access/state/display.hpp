// How the visitor wants the page to look. It is remembered in the browser.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace hazroute::web {

enum class ThemeChoice : std::uint8_t { system, light, dark };

struct Display {
  ThemeChoice theme = ThemeChoice::system;
  bool projector = false;
  bool operator==(const Display&) const = default;
};

inline constexpr std::string_view display_key = "display";

std::string write_display(const Display& display);
// The defaults for anything that it cannot read.
Display read_display(std::string_view text);

// How much projector mode enlarges a window of this size in CSS pixels: to about 1024 × 576 of the page's
// own pixels, where the four panes still fit, but never to narrower than a small phone.
float projector_magnification(float width, float height);

}  // namespace hazroute::web
