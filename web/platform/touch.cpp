#include "platform/touch.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "platform/scrolling.hpp"

namespace hazroute::web {
namespace {

constexpr float tap_slop = 8;  // Pixels.
constexpr float long_press_seconds = 0.45F;
constexpr float glide_seconds = 0.3F;  // In which the speed falls to 1/e.
constexpr float least_glide_speed = 70;
constexpr double longest_pause_before_glide = 0.08;
constexpr ImVec2 nowhere{-FLT_MAX, -FLT_MAX};

void point_at(ImVec2 at) {
  ImGui::GetIO().AddMouseSourceEvent(ImGuiMouseSource_TouchScreen);
  ImGui::GetIO().AddMousePosEvent(at.x, at.y);
}

void hold(bool down) { ImGui::GetIO().AddMouseButtonEvent(0, down); }

ImGuiWindow* window_at(ImVec2 point) {
  ImGuiWindow* modal = ImGui::GetTopMostAndVisiblePopupModal();
  for (int index = GImGui->Windows.Size - 1; index >= 0; --index) {
    ImGuiWindow* window = GImGui->Windows[index];
    if (!window->Active || window->Hidden || (window->Flags & ImGuiWindowFlags_NoMouseInputs) != 0) continue;
    if (!window->OuterRectClipped.Contains(point)) continue;
    return modal == nullptr || ImGui::IsWindowWithinBeginStackOf(window, modal) ? window : nullptr;
  }
  return nullptr;
}

const Node* control_at(ImVec2 point) {
  const ImGuiWindow* window = window_at(point);
  const std::vector<Node>& nodes = outline().nodes;
  const auto found = std::find_if(nodes.rbegin(), nodes.rend(), [&](const Node& node) {
    return node.is_control() && node.reachable && node.window == window && node.seen.Contains(point);
  });
  return found != nodes.rend() ? &*found : nullptr;
}

}  // namespace

void Touch::press(ImVec2 at, double time) {
  cancel();
  state_ = State::undecided;
  start_ = last_ = at;
  speed_ = {};
  last_time_ = time;
  held_seconds_ = 0;
}

void Touch::decide(ImVec2 at) {
  const Node* control = control_at(start_);
  const bool pans =
      control != nullptr && (control->role() == Role::surface || control->role() == Role::custom);
  scrolled_ = scrolling_window(window_at(start_));
  const int axis = std::abs(at.x - start_.x) > std::abs(at.y - start_.y) ? 0 : 1;
  // A table that scrolls sideways may lie in a dialog that scrolls down.
  while (scrolled_ != nullptr && scrolled_->ScrollMax[axis] <= 0) {
    scrolled_ = scrolled_ != scrolled_->RootWindow ? scrolling_window(scrolled_->ParentWindow) : nullptr;
  }
  if (scrolled_ != nullptr && !pans) {
    state_ = State::scrolling;
    point_at(nowhere);
  } else {
    state_ = State::dragging;
    point_at(start_);
    hold(true);
  }
}

void Touch::move(ImVec2 at, double time) {
  if (state_ == State::undecided) {
    if (std::hypot(at.x - start_.x, at.y - start_.y) < tap_slop) return;
    decide(at);
  }
  if (state_ == State::dragging) point_at(at);
  if (state_ == State::scrolling) {
    const ImVec2 distance{std::round(last_.x) - std::round(at.x), std::round(last_.y) - std::round(at.y)};
    scroll_by(*scrolled_, distance);
    const auto seconds = static_cast<float>(std::max(time - last_time_, 0.008));
    speed_ = ImLerp(speed_, ImVec2(distance.x / seconds, distance.y / seconds), 0.6F);
  }
  last_ = at;
  last_time_ = time;
}

ImGuiID Touch::lift(double time, bool may_glide) {
  if (state_ == State::scrolling && may_glide && time - last_time_ < longest_pause_before_glide) {
    state_ = State::gliding;
    return 0;
  }
  if (state_ != State::undecided) {
    cancel();
    return 0;
  }
  state_ = State::idle;
  const Node* control = control_at(start_);
  if (control != nullptr && control->takes_text() && control->enabled) return control->id;
  const bool button = control != nullptr && !control->is_drawing() && control->role() != Role::area;
  // A long press has only asked what the button does.
  if (!button || held_seconds_ < long_press_seconds || time - last_time_ < long_press_seconds) {
    point_at(start_);
    hold(true);
    hold(false);
  }
  // Elsewhere the pointer stays, since a finger has no other way to read what hovering tells.
  if (button) point_at(nowhere);
  return 0;
}

void Touch::cancel() {
  if (std::exchange(state_, State::idle) != State::dragging) return;
  hold(false);
  point_at(nowhere);
}

bool Touch::pinch_at(ImVec2 middle) {
  cancel();
  const Node* control = control_at(middle);
  const bool zooms = control != nullptr && control->role() == Role::surface;
  if (zooms) point_at(middle);
  return zooms;
}

void Touch::start_frame(float seconds) {
  if (state_ == State::undecided && (held_seconds_ += seconds) >= long_press_seconds) point_at(start_);
  if (state_ != State::gliding) return;
  const bool moved = scroll_by(*scrolled_, {std::round(speed_.x * seconds), std::round(speed_.y * seconds)});
  speed_ = ImLerp(ImVec2(), speed_, std::exp(-seconds / glide_seconds));
  if (!moved || std::hypot(speed_.x, speed_.y) < least_glide_speed) state_ = State::idle;
}

}  // namespace hazroute::web
