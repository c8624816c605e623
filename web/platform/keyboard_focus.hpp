// Which control has the keyboard's focus. The browser moves it through the HTML mirror; this shows it, lends
// it to ImGui, and moves it when panels open and close. ImGui's own navigation is off.
#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "platform/key_pointer.hpp"
#include "platform/outline.hpp"

namespace hazroute::web {

class KeyboardFocus {
 public:
  [[nodiscard]] ImGuiID control() const { return control_; }
  // After a click the control has the focus without a ring, and Space and the arrows stay commands.
  [[nodiscard]] bool shown() const { return shown_; }
  [[nodiscard]] bool unsettled() const { return !presses_.empty(); }

  // 0 for none.
  void move_to(ImGuiID control, bool shown);
  void press(ImGuiID control);
  // Whether the keyboard was used last, rather than a mouse or finger.
  void set_keyboard_used(bool used) { keyboard_used_ = used; }

  // After ImGui::NewFrame.
  void start_frame();
  // After the outline is published.
  void end_frame();

 private:
  struct Opened {
    Section section;
    ImGuiID opener = 0;
  };

  void lend_to_imgui(const Node* node);
  void read_arrows(const Node* node);
  void leave_closed_sections();
  void enter_new_sections();
  void replace_lost_control();
  void draw_ring(const Node& node) const;

  ImGuiID control_ = 0;
  bool shown_ = false;
  bool keyboard_used_ = false;
  bool hovers_ = false;  // It counts as hovered, until the mouse moves.
  std::int32_t frames_to_reveal_ = 0;
  Section section_;         // Where it was last seen,
  std::int32_t place_ = 0;  // and which of that section's controls it was.
  std::deque<ImGuiID> presses_;
  std::vector<Opened> opened_;
  KeyPointer pointer_;
};

}  // namespace hazroute::web
