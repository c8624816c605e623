#include "views/ui.hpp"

#include <algorithm>

namespace hazroute::web {

Area remaining_area() {
  const ImVec2 from = ImGui::GetCursorScreenPos();
  const ImVec2 size = ImGui::GetContentRegionAvail();
  return {from, {from.x + size.x, from.y + size.y}};
}

float ease(float progress) {
  const float t = std::clamp(progress, 0.0F, 1.0F);
  return t * t * (3 - 2 * t);
}

double Eased::follow(Ui& ui, double target) {
  if (!started_ || ui.theme.easing_seconds <= 0) {
    started_ = true;
    progress_ = 1;
    return value_ = target_ = target;
  }
  if (target != target_) {
    from_ = value_;
    target_ = target;
    progress_ = 0;
  }
  progress_ = std::min(1.0F, progress_ + static_cast<float>(ui.seconds) / ui.theme.easing_seconds);
  ui.moving = ui.moving || progress_ < 1;
  // Fast at the start, so that it keeps up with a target that moves in every frame.
  const double left = (1 - progress_) * (1 - progress_);
  return value_ = target_ + (from_ - target_) * left;
}

}  // namespace hazroute::web
