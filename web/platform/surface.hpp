// Draws ImGui's frames on the canvas with WebGL 2, with fonts as sharp as the screen.
#pragma once

#include "platform/fonts.hpp"

namespace hazroute::web {

struct CanvasSize {
  float width = 0;  // In CSS pixels.
  float height = 0;
  float density = 1;  // Device pixels in a CSS pixel.
};

class Surface {
 public:
  // Needs the ImGui context. Throws std::runtime_error without WebGL 2.
  explicit Surface(float density);

  // Before ImGui::NewFrame.
  void start_frame(CanvasSize size);
  // After ImGui::Render. Returns false, and draws nothing, if the frame must be built again.
  bool draw();
  // Forgets what was on the graphics card. The next frame puts it there again.
  static void release();

 private:
  float density_;
  Scripts scripts_ = Scripts::western;
  bool fonts_stale_ = false;
};

}  // namespace hazroute::web
