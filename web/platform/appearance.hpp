// What the page and the platform tell each other about how the canvas looks and is being operated.
#pragma once

#include <optional>

#include <imgui.h>

#include "platform/mirror.hpp"

namespace hazroute::web {

struct Appearance {
  // CSS pixels to one of the page's. It takes effect in the next frame.
  float magnification = 1;
  bool dark = false;  // For the HTML around the canvas.
};

// The page sets it.
Appearance& appearance();

struct ShownFocus {
  Role role = Role::button;
  ImVec2 min{};
  ImVec2 max{};
  bool pointing = false;  // The keyboard's pointer is on it.
  bool carrying = false;  // And holds what it points at.
};

// The control that has the focus ring in this frame. The platform sets it.
std::optional<ShownFocus>& shown_focus();

}  // namespace hazroute::web
