#include "views/gestures.hpp"

#include <algorithm>
#include <cmath>

#include <imgui_internal.h>

#include "platform/mirror.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"

namespace hazroute::web {
namespace {

constexpr double zoom_per_notch = 1.2;
constexpr float most_notches = 4;
constexpr float pan_per_key = 40;

void read_keys(Gestures& gestures, Area area) {
  const ImGuiIO& io = ImGui::GetIO();
  if (io.KeyCtrl || io.KeySuper || io.KeyAlt) return;
  const auto pressed = [](ImGuiKey key, ImGuiKey other = ImGuiKey_None) {
    return ImGui::IsKeyPressed(key) || (other != ImGuiKey_None && ImGui::IsKeyPressed(other)) ? 1.0F : 0.0F;
  };
  const float steps =
      pressed(ImGuiKey_Equal, ImGuiKey_KeypadAdd) - pressed(ImGuiKey_Minus, ImGuiKey_KeypadSubtract);
  if (steps != 0) {
    gestures.zoom = std::pow(zoom_per_click, steps);
    gestures.pivot = to_vec(area.centre());
  }
  gestures.reset = pressed(ImGuiKey_0, ImGuiKey_Keypad0) > 0;
  if (!io.KeyShift || gestures.held) return;
  const drawing::Vec keys{pressed(ImGuiKey_LeftArrow) - pressed(ImGuiKey_RightArrow),
                          pressed(ImGuiKey_UpArrow) - pressed(ImGuiKey_DownArrow)};
  if (keys == drawing::Vec{}) return;
  gestures.pan = gestures.pan + keys * pan_per_key;
}

}  // namespace

Gestures read_gestures(std::string_view label, Area area, bool plain_wheel_zooms) {
  const ImGuiIO& io = ImGui::GetIO();
  ImGui::SetNextItemAllowOverlap();
  const bool released = hit_area(label, area);
  describe_last_item({.role = Role::surface});
  const bool by_pointer =
      ImGui::IsMouseDown(ImGuiMouseButton_Left) || ImGui::IsMouseReleased(ImGuiMouseButton_Left);
  const bool moved = io.MouseDragMaxDistanceSqr[0] >= io.MouseDragThreshold * io.MouseDragThreshold;

  Gestures gestures{.pointer = to_vec(io.MousePos), .pivot = to_vec(io.MousePos)};
  gestures.held = ImGui::IsItemActive() && by_pointer;
  gestures.pointing =
      ImGui::IsMousePosValid() && (gestures.held || ImGui::IsItemHovered(ImGuiHoveredFlags_NoNavOverride));
  gestures.pressed = gestures.held && ImGui::IsItemActivated();
  gestures.dragging = gestures.held && moved && gestures.pointing;
  gestures.clicked = released && by_pointer && !moved;
  if (gestures.dragging) gestures.pan = to_vec(io.MouseDelta);
  if (gestures.pointing && (plain_wheel_zooms || io.KeyCtrl)) {
    ImGui::SetItemKeyOwner(ImGuiKey_MouseWheelY);
    gestures.zoom = std::pow(zoom_per_notch, std::clamp(io.MouseWheel, -most_notches, most_notches));
  }
  if (ImGui::IsItemFocused()) read_keys(gestures, area);
  return gestures;
}

float pointer_reach() { return ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen ? 20 : 11; }

}  // namespace hazroute::web
