// Scrolls ImGui's windows for the keyboard and for fingers, which ImGui does only for the wheel.
#pragma once

#include "platform/outline.hpp"

namespace hazroute::web {

// The window itself or the nearest one around it that has more than it shows; else null.
ImGuiWindow* scrolling_window(ImGuiWindow* window);
// The same, or else one beside it in its panel: the body, from the Close button.
ImGuiWindow* scrolling_window_near(ImGuiWindow* window);

// Returns whether there was room to.
bool scroll_by(ImGuiWindow& window, ImVec2 distance);
void scroll_into_view(const Node& node);

}  // namespace hazroute::web
