#include "platform/key_pointer.hpp"

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <utility>
#include <vector>

namespace hazroute::web {
namespace {

// In pixels. One step is beyond ImGui's threshold for a drag.
constexpr float step = 8;
constexpr float fine_step = 1;
constexpr float ring_radius = 11;
constexpr float steps_across = 40;

struct Arrow {
  ImGuiKey key;
  int axis;
  float direction;
};

constexpr std::array<Arrow, 4> arrows{{{ImGuiKey_LeftArrow, 0, -1},
                                       {ImGuiKey_RightArrow, 0, 1},
                                       {ImGuiKey_UpArrow, 1, -1},
                                       {ImGuiKey_DownArrow, 1, 1}}};

struct Spot {
  ImVec2 at;
  const std::string* label;
};

// From left to right, or from the top down. Unlike "the nearest in that direction", an order leaves none out.
std::vector<Spot> spots_of(const Node& drawing, int axis) {
  std::vector<Spot> spots;
  for (const Node& node : outline().nodes) {
    const ImVec2 middle = ImFloor(node.box.GetCenter());
    if (node.role() == Role::spot && !node.caption && node.window == drawing.window &&
        drawing.seen.Contains(middle)) {
      spots.push_back({middle, &node.label});
    }
  }
  std::stable_sort(spots.begin(), spots.end(), [axis](const Spot& a, const Spot& b) {
    return std::pair(a.at[axis], a.at[1 - axis]) < std::pair(b.at[axis], b.at[1 - axis]);
  });
  return spots;
}

ImVec2 stepped(const Node& drawing, ImVec2 from, int axis, float distance) {
  from[axis] =
      std::max(drawing.seen.Min[axis] + 1, std::min(from[axis] + distance, drawing.seen.Max[axis] - 1));
  return from;
}

}  // namespace

void KeyPointer::move_to(ImVec2 point) {
  at_ = ImFloor(point);
  ImGui::GetIO().AddMouseSourceEvent(ImGuiMouseSource_Mouse);
  ImGui::GetIO().AddMousePosEvent(at_->x, at_->y);
}

void KeyPointer::jump(const Node& drawing, int axis, float direction) {
  std::vector<Spot> spots = spots_of(drawing, axis);
  if (spots.empty()) {
    const float stride = std::max(step, drawing.seen.GetSize()[axis] / steps_across);
    return move_to(at_ ? stepped(drawing, *at_, axis, direction * stride) : drawing.seen.GetCenter());
  }
  if (direction < 0) std::reverse(spots.begin(), spots.end());
  const auto rank = [&](ImVec2 point) {
    return std::pair(point[axis] * direction, point[1 - axis] * direction);
  };
  const auto next = std::find_if(spots.begin(), spots.end(),
                                 [&](const Spot& spot) { return !at_ || rank(spot.at) > rank(*at_); });
  const Spot& spot = next != spots.end() ? *next : spots.front();
  move_to(spot.at);
  announce("spot", *spot.label);
}

void KeyPointer::put_down() {
  if (std::exchange(picked_up_at_, std::nullopt)) ImGui::GetIO().AddMouseButtonEvent(0, false);
}

void KeyPointer::read_keys(const Node& drawing) {
  if (std::exchange(drawing_, drawing.id) != drawing.id) withdraw();
  ImGuiIO& io = ImGui::GetIO();
  const bool freely = io.KeyCtrl || io.KeySuper;
  for (const Arrow& arrow : arrows) {
    // Shift with an arrow pans the drawing.
    if (!ImGui::IsKeyPressed(arrow.key) || (io.KeyShift && !carrying())) continue;
    if (carrying() || freely) {
      const float stride = io.KeyShift ? fine_step : step;
      move_to(stepped(drawing, at_.value_or(drawing.seen.GetCenter()), arrow.axis, arrow.direction * stride));
    } else {
      jump(drawing, arrow.axis, arrow.direction);
    }
  }
  const bool enter =
      ImGui::IsKeyPressed(ImGuiKey_Enter, false) || ImGui::IsKeyPressed(ImGuiKey_KeypadEnter, false);
  const bool space = ImGui::IsKeyPressed(ImGuiKey_Space, false);
  if (picked_up_at_ && ImGui::IsKeyPressed(ImGuiKey_Escape, false)) {
    ImGui::SetKeyOwner(ImGuiKey_Escape, drawing.id, ImGuiInputFlags_LockUntilRelease);
    move_to(*picked_up_at_);
    // As a finger's, the move gets a frame to itself before the button goes up.
    io.AddMouseSourceEvent(ImGuiMouseSource_TouchScreen);
    put_down();
    announce("carry", "Put back");
  } else if ((enter || space) && carrying()) {
    put_down();
    announce("carry", "Put down");
  } else if ((enter || space) && !at_) {
    jump(drawing, 0, 1);
  } else if (enter || space) {
    io.AddMouseButtonEvent(0, true);
    picked_up_at_ = at_;
    enter ? put_down() : announce("carry", "Picked up. The arrows move it, and Space puts it down.");
  }
}

void KeyPointer::withdraw() {
  put_down();
  if (!std::exchange(at_, std::nullopt)) return;
  // A real pointer that has just arrived stays.
  const bool replaced = std::any_of(GImGui->InputEventsQueue.begin(), GImGui->InputEventsQueue.end(),
                                    [](auto& event) { return event.Type == ImGuiInputEventType_MousePos; });
  if (!replaced) ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX);
}

void KeyPointer::draw() const {
  if (!at_) return;
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  const ImU32 colour = ImGui::GetColorU32(ImGuiCol_NavHighlight);
  list.AddCircle(*at_, ring_radius, ImGui::GetColorU32(ImGuiCol_PopupBg), 0, 5);
  list.AddCircle(*at_, ring_radius, colour, 0, 2);
  if (carrying()) list.AddCircleFilled(*at_, ring_radius / 2, colour);
}

}  // namespace hazroute::web
