#include "platform/input.hpp"

#include <stdexcept>
#include <utility>

#include <SDL.h>
#include <imgui.h>
#include <imgui_impl_sdl2.h>
#include <imgui_internal.h>

namespace hazroute::web {

Input::Input(Browser& browser, bool apple_keys) : browser_(browser) {
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#canvas");
  // SDL_Init would link the audio and joystick drivers too.
  SDL_Window* window =
      SDL_VideoInit(nullptr) != 0
          ? nullptr
          : SDL_CreateWindow("hazroute", 0, 0, 1280, 720, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  if (window == nullptr) throw std::runtime_error(SDL_GetError());
  ImGui_ImplSDL2_InitForOther(window);

  ImGuiIO& io = ImGui::GetIO();
  io.ConfigMacOSXBehaviors = apple_keys;
  io.ConfigInputTextCursorBlink = false;  // A resting page draws nothing.
  io.ClipboardUserData = this;
  io.GetClipboardTextFn = [](void* self) { return static_cast<Input*>(self)->clipboard_.c_str(); };
  io.SetClipboardTextFn = [](void* self, const char* text) {
    static_cast<Input*>(self)->browser_.copy_to_clipboard(text);
  };
}

void Input::start_frame() {
  SDL_Event event;
  while (SDL_PollEvent(&event) != 0) ImGui_ImplSDL2_ProcessEvent(&event);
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

bool Input::paste(std::string text) {
  ImGuiIO& io = ImGui::GetIO();
  if (!io.WantTextInput) return false;
  clipboard_ = std::move(text);
  // The browser may have pasted from a menu, so the shortcut is played from the start.
  const ImGuiKey modifier = io.ConfigMacOSXBehaviors ? ImGuiMod_Super : ImGuiMod_Ctrl;
  io.AddKeyEvent(ImGuiMod_Shift, false);
  io.AddKeyEvent(modifier, true);
  io.AddKeyEvent(ImGuiKey_V, true);
  io.AddKeyEvent(ImGuiKey_V, false);
  io.AddKeyEvent(modifier, false);
  return true;
}

}  // namespace hazroute::web
