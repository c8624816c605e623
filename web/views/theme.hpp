// Every colour, size and duration of the page. Views take theirs from here and have none of their own.
#pragma once

#include <array>

#include <imgui.h>

namespace hazroute::web {

constexpr ImU32 rgb(unsigned hex) {
  return IM_COL32((hex >> 16U) & 255U, (hex >> 8U) & 255U, hex & 255U, 255U);
}

struct Theme {
  bool dark = false;
  ImU32 page = rgb(0xF7F6F2);
  ImU32 card = rgb(0xFFFFFF);
  ImU32 well = rgb(0xF1F0EB);  // Fields, tracks and other ground within a card.
  ImU32 grid = rgb(0xECEBE6);
  ImU32 border = rgb(0xDEDCD4);
  ImU32 ink = rgb(0x1C2430);
  ImU32 muted = rgb(0x5C6573);  // Secondary text.
  ImU32 faint = rgb(0xA3A9B3);  // Disabled controls and minor lines; too pale for text.
  ImU32 accent = rgb(0x2457D6);
  ImU32 on_accent = rgb(0xFFFFFF);
  ImU32 good = rgb(0x1B7A4B);
  ImU32 warning = rgb(0xA85400);
  ImU32 conflict = rgb(0xC62828);  // Conflicts and nothing else.
  ImU32 shade = rgb(0x1C2430);     // Shadows and the veil behind dialogs, at some opacity.
  // Okabe and Ito's palette, with the yellow darkened to show on white.
  std::array<ImU32, 8> routes = {rgb(0x0072B2), rgb(0xE69F00), rgb(0x009E73), rgb(0xCC79A7),
                                 rgb(0x56B4E9), rgb(0xD55E00), rgb(0xB5A800), rgb(0x3A3A3A)};

  // In CSS pixels.
  float space = 8;  // The grid: margins are multiples of it.
  float padding = 16;
  float control_height = 32;
  float header_height = 48;
  float control_radius = 7;
  float card_radius = 12;
  float hairline = 1;
  float line = 2;
  float dot = 4;  // The radius of a marker.

  float easing_seconds = 0.25F;  // 0 when motion is reduced.
};

ImU32 with_opacity(ImU32 colour, float opacity);
// `share` of the way from `from` to `to`.
ImU32 mix(ImU32 from, ImU32 to, float share);

// Makes ImGui's own controls match. Once a frame, before anything is drawn.
void apply_theme(const Theme& theme);

}  // namespace hazroute::web
