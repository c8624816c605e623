// Draws ImGui's frames on the canvas with WebGL 2, with fonts as sharp as the screen.
#pragma once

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
  // After ImGui::Render.
  static void draw();
  // Forgets what was on the graphics card. The next frame puts it there again.
  static void release();

 private:
  float density_;
};

}  // namespace hazroute::web
