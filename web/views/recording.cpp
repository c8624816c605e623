#include "views/recording.hpp"

#include <imgui_internal.h>

#include "platform/mirror.hpp"

namespace hazroute::web {

namespace {

drawing::Shapes*& recorded_shapes() {
  static drawing::Shapes* shapes = nullptr;
  return shapes;
}

}  // namespace

drawing::Shapes* recording() { return recorded_shapes(); }

drawing::Shapes record(ImVec2 size, const std::function<void(Area)>& draw) {
  drawing::Shapes shapes;
  struct Redirection {
    explicit Redirection(drawing::Shapes& into) { recorded_shapes() = &into; }
    Redirection(const Redirection&) = delete;
    Redirection& operator=(const Redirection&) = delete;
    ~Redirection() { recorded_shapes() = nullptr; }
  };
  const Redirection redirection(shapes);
  const Unspoken unspoken;
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(size);
  ImGui::Begin("##recording", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoSavedSettings |
                   ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::GetCurrentWindow()->Hidden = true;
  draw({{}, size});
  ImGui::Dummy({0, 0});
  ImGui::End();
  return shapes;
}

}  // namespace hazroute::web
