// Feeds ImGui: SDL's pointer and keys, and what SDL lacks in a browser, which is the clipboard and pinching.
#pragma once

#include <string>

#include "host/browser.hpp"

namespace hazroute::web {

class Input {
 public:
  // Needs the ImGui context. Throws std::runtime_error if SDL does not start.
  Input(Browser& browser, bool apple_keys);
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  // Before ImGui::NewFrame.
  void start_frame();
  // After a frame: whether ImGui needs another to finish with the input that it has.
  [[nodiscard]] static bool unsettled();

  // Returns false, and does nothing, unless a text field is being edited.
  bool paste(std::string text);
  // ImGui sees it as so many notches of the wheel with Ctrl held.
  void pinch(float notches) { pinch_ += notches; }

 private:
  void feed_pinch();

  Browser& browser_;
  std::string clipboard_;
  float pinch_ = 0;
  bool pinching_ = false;
};

}  // namespace hazroute::web
