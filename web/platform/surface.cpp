#include "platform/surface.hpp"

#include <algorithm>
#include <stdexcept>

#include <GLES3/gl3.h>
#include <emscripten/html5.h>
#include <imgui.h>
#include <imgui_impl_opengl3.h>

#include "platform/fonts.hpp"
#include "platform/lettering.hpp"

namespace hazroute::web {
namespace {

// Keeps the fonts' texture within what every graphics card takes.
float font_density(float density) { return std::clamp(density, 0.5F, 3.0F); }

}  // namespace

Surface::Surface(float density) : density_(font_density(density)) {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.majorVersion = 2;
  attributes.alpha = attributes.depth = attributes.antialias = attributes.enableExtensionsByDefault = false;
  attributes.powerPreference = EM_WEBGL_POWER_PREFERENCE_LOW_POWER;
  const EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context = emscripten_webgl_create_context("#canvas", &attributes);
  if (context <= 0) throw std::runtime_error("no WebGL 2");
  emscripten_webgl_make_context_current(context);
  ImGui_ImplOpenGL3_Init("#version 300 es");
  load_fonts(density_);
}

void Surface::start_frame(CanvasSize size) {
  if (font_density(size.density) != density_) {
    density_ = font_density(size.density);
    release();
    load_fonts(density_);
  }
  forget_unseen_lines();
  ImGui_ImplOpenGL3_NewFrame();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {size.width, size.height};
  io.DisplayFramebufferScale = {size.density, size.density};
}

void Surface::draw() {
  const ImVec4 ground = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
  glClearColor(ground.x, ground.y, ground.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

void Surface::release() {
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
  forget_painted_lines();
}

}  // namespace hazroute::web
