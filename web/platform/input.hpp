// Feeds ImGui: SDL's mouse and keys, and pinching, which SDL lacks in a browser.
#pragma once

namespace hazroute::web {

class Input {
 public:
  // Needs the ImGui context. Throws std::runtime_error if SDL does not start.
  explicit Input(bool apple_keys);
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  // Before ImGui::NewFrame. `magnification` is CSS pixels to one of the page's.
  void start_frame(float magnification);
  // After a frame: whether ImGui needs another to finish with the input that it has.
  [[nodiscard]] static bool unsettled();

  // ImGui sees it as so many notches of the wheel with Ctrl held.
  void pinch(float notches) { pinch_ += notches; }

 private:
  void feed_pinch();

  float pinch_ = 0;
  bool pinching_ = false;
};

}  // namespace hazroute::web
