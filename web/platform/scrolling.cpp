#include "platform/scrolling.hpp"

#include <algorithm>
#include <cfloat>

namespace hazroute::web {
namespace {

// Lists submit only the rows in sight, so Tab finds the next row only if this much of it shows.
constexpr float look_ahead = 40;

bool scrolls(const ImGuiWindow& window) {
  return window.Active && (window.Flags & ImGuiWindowFlags_NoScrollWithMouse) == 0 &&
         (window.ScrollMax.x > 0 || window.ScrollMax.y > 0);
}

ImGuiWindow* outer_window(const ImGuiWindow& window) {
  return &window == window.RootWindow ? nullptr : window.ParentWindow;
}

ImGuiWindow* scrolling_window_within(ImGuiWindow& window) {
  if (scrolls(window)) return &window;
  for (ImGuiWindow* child : window.DC.ChildWindows) {
    if (ImGuiWindow* found = scrolling_window_within(*child)) return found;
  }
  return nullptr;
}

// How far to scroll so that from..to lies within low..high; its start, if it cannot all.
float shortfall(float from, float to, float low, float high) {
  const float margin = std::clamp((high - low - (to - from)) / 2, 0.0F, look_ahead);
  if (from - margin < low) return from - margin - low;
  return std::max(0.0F, std::min(to + margin - high, from - low));
}

}  // namespace

ImGuiWindow* scrolling_window(ImGuiWindow* window) {
  while (window != nullptr && !scrolls(*window)) window = outer_window(*window);
  return window;
}

ImGuiWindow* scrolling_window_near(ImGuiWindow* window) {
  if (ImGuiWindow* around = scrolling_window(window)) return around;
  const auto whole_page = [](const ImGuiWindow& one) {
    return &one == one.RootWindow && (one.Flags & ImGuiWindowFlags_Popup) == 0;
  };
  for (; window != nullptr && !whole_page(*window); window = outer_window(*window)) {
    if (ImGuiWindow* found = scrolling_window_within(*window)) return found;
  }
  return nullptr;
}

bool scroll_by(ImGuiWindow& window, ImVec2 distance) {
  bool moved = false;
  for (const int axis : {0, 1}) {
    if (distance[axis] == 0) continue;
    // A target that no frame has taken up yet is where the window is about to be.
    const float from = window.ScrollTarget[axis] < FLT_MAX ? window.ScrollTarget[axis] : window.Scroll[axis];
    const float to = std::clamp(from + distance[axis], 0.0F, window.ScrollMax[axis]);
    axis == 0 ? ImGui::SetScrollX(&window, to) : ImGui::SetScrollY(&window, to);
    moved = moved || to != from;
  }
  return moved;
}

void scroll_into_view(const Node& node) {
  ImRect box = node.box;
  for (ImGuiWindow* window = scrolling_window(node.window); window != nullptr;
       window = scrolling_window(outer_window(*window))) {
    const ImRect view = window->InnerRect;
    scroll_by(*window, {shortfall(box.Min.x, box.Max.x, view.Min.x, view.Max.x),
                        shortfall(box.Min.y, box.Max.y, view.Min.y, view.Max.y)});
    box.ClipWithFull(view);
  }
}

}  // namespace hazroute::web
