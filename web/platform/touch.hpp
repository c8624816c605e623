// Turns fingers into what ImGui knows. A tap is a click, a swipe scrolls or drags, a long press hovers.
#pragma once

#include <cstdint>

#include "platform/outline.hpp"

namespace hazroute::web {

// Positions are in the page's pixels, and times in seconds.
class Touch {
 public:
  void press(ImVec2 at, double time);
  void move(ImVec2 at, double time);
  // Returns the text field that was tapped, or 0. A phone shows its keyboard only from within this event.
  ImGuiID lift(double time, bool may_glide);
  void cancel();
  // Two fingers are down around this point. Returns whether a drawing that zooms is there.
  bool pinch_at(ImVec2 middle);

  // Before ImGui::NewFrame.
  void start_frame(float seconds);
  [[nodiscard]] bool unsettled() const { return state_ == State::undecided || state_ == State::gliding; }

 private:
  enum class State : std::uint8_t { idle, undecided, dragging, scrolling, gliding };

  void decide(ImVec2 at);

  State state_ = State::idle;
  ImVec2 start_;
  ImVec2 last_;
  ImVec2 speed_;  // Of the scrolling, in pixels a second.
  double last_time_ = 0;
  float held_seconds_ = 0;
  ImGuiWindow* scrolled_ = nullptr;  // ImGui never frees a window.
};

}  // namespace hazroute::web
