// A pointer that the keyboard moves over the focused drawing. ImGui takes it for the mouse, so whatever can
// be hovered, clicked or dragged in a drawing can be by keyboard.
#pragma once

#include <optional>

#include "platform/outline.hpp"

namespace hazroute::web {

class KeyPointer {
 public:
  // After ImGui::NewFrame, while a drawing has the focus ring.
  void read_keys(const Node& drawing);
  // Lets go of what it holds, and leaves the drawing.
  void withdraw();
  void draw() const;

  [[nodiscard]] bool pointing() const { return at_.has_value(); }
  [[nodiscard]] bool carrying() const { return picked_up_at_.has_value(); }

 private:
  void move_to(ImVec2 point);
  void jump(const Node& drawing, int axis, float direction);
  void put_down();

  ImGuiID drawing_ = 0;
  std::optional<ImVec2> at_;
  std::optional<ImVec2> picked_up_at_;
};

}  // namespace hazroute::web
