#include "platform/input.hpp"

#include <stdexcept>
#include <utility>

#include <SDL.h>
#include <imgui.h>
#include <imgui_impl_sdl2.h>
#include <imgui_internal.h>

namespace hazroute::web {

Input::Input(bool apple_keys) {
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#stage");
  // SDL_Init would link the audio and joystick drivers too.
  SDL_Window* window =
      SDL_VideoInit(nullptr) != 0
          ? nullptr
          : SDL_CreateWindow("hazroute", 0, 0, 1280, 720, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  if (window == nullptr) throw std::runtime_error(SDL_GetError());
  ImGui_ImplSDL2_InitForOther(window);

  ImGui::GetIO().ConfigMacOSXBehaviors = apple_keys;
}

void Input::start_frame(float magnification) {
  SDL_Event event;
  while (SDL_PollEvent(&event) != 0) {
    if (event.type == SDL_MOUSEMOTION) {
      event.motion.x = static_cast<Sint32>(static_cast<float>(event.motion.x) / magnification);
      event.motion.y = static_cast<Sint32>(static_cast<float>(event.motion.y) / magnification);
    }
    ImGui_ImplSDL2_ProcessEvent(&event);
  }
  ImGui_ImplSDL2_NewFrame();
  feed_pinch();
}

void Input::feed_pinch() {
  ImGuiIO& io = ImGui::GetIO();
  if (pinch_ != 0) {
    io.AddKeyEvent(ImGuiMod_Ctrl, true);
    io.AddMouseWheelEvent(0, pinch_);
  } else if (pinching_) {
    io.AddKeyEvent(ImGuiMod_Ctrl, (SDL_GetModState() & KMOD_CTRL) != 0);
  }
  pinching_ = std::exchange(pinch_, 0) != 0;
  // Trickling gives moves and the wheel a frame each, and would fall behind the fingers.
  io.ConfigInputTrickleEventQueue = !pinching_;
}

bool Input::unsettled() {
  constexpr float longest_tooltip_delay = 0.8F;
  const ImGuiContext& context = *GImGui;
  if (!context.InputEventsQueue.empty() || ImGui::IsAnyMouseDown()) return true;
  if (context.HoverItemDelayId != 0 && context.HoverItemDelayTimer < longest_tooltip_delay) return true;
  if (context.DimBgRatio > 0 && context.DimBgRatio < 1) return true;
  // A held key repeats.
  for (int key = ImGuiKey_NamedKey_BEGIN; key < ImGuiKey_Gamepad_BEGIN; ++key) {
    const bool modifier = key >= ImGuiKey_LeftCtrl && key <= ImGuiKey_RightSuper;
    if (!modifier && ImGui::IsKeyDown(static_cast<ImGuiKey>(key))) return true;
  }
  return false;
}

}  // namespace hazroute::web
