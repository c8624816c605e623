// What the figures of one slide share while they are drawn.
#pragma once

#include <optional>

#include "features/inside/state/wording.hpp"
#include "views/ui.hpp"

namespace hazroute::web::inside {

struct FigureContext {
  const Theme& theme;
  const Wording& say;
  float change = 1;  // Eases from 0 to 1 after a step.
  // What the pointer was on in the previous frame lights up in the figure and on the map.
  std::optional<CustomerIndex> hovered{};
  std::optional<CustomerIndex> next_hovered{};
  Tour hovered_route{};  // Set by a figure for the map, which is drawn after it.
};

inline ImU32 route_colour(const Theme& theme, std::int32_t route) {
  return theme.routes[route % count_of(theme.routes)];
}

inline ImU32 ink_colour(const Theme& theme, Ink ink, std::int32_t route = 0) {
  if (ink == Ink::first) return theme.accent;
  if (ink == Ink::second) return theme.routes[1];
  if (ink == Ink::route) return route_colour(theme, route);
  return ink == Ink::plain ? theme.muted : theme.border;
}

// A negative `rise` hangs below the line.
inline void draw_arch(ImVec2 from, float to_x, float rise, ImU32 colour, float width) {
  constexpr int segments = 32;
  const float control = from.y - rise * 4 / 3;
  ImGui::GetWindowDrawList()->AddBezierCubic(from, {from.x, control}, {to_x, control}, {to_x, from.y}, colour,
                                             width, segments);
}

inline ImVec2 blend(ImVec2 from, ImVec2 to, float share) {
  return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

inline bool pointer_in(Area area) {
  return ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(area.min, area.max);
}

}  // namespace hazroute::web::inside
