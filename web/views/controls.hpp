// The page's controls, laid out at ImGui's cursor. `label` is shown as it is, and names the control in
// hazroute.widgets(); two controls of one window need different labels, or ImGui::PushID.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "views/ui.hpp"

namespace hazroute::web {

enum class Look : std::uint8_t { outlined, primary, quiet };

struct ButtonOptions {
  const char* icon = nullptr;  // From platform/icons.hpp.
  Look look = Look::outlined;
  bool enabled = true;
  bool on = false;  // A toggle that is on, or the button of an open drawer.
  std::string_view hint{};
  float width = 0;          // 0: as wide as it needs.
  std::string_view id{};    // For a button whose label changes, so that it keeps the keyboard's focus.
  std::string_view name{};  // In full, where the label is short for it.
};

bool button(const Ui& ui, std::string_view label, const ButtonOptions& options = {});
float button_width(const Ui& ui, std::string_view label, const ButtonOptions& options = {});
// Square, Theme::control_height wide. The label is its tooltip.
bool icon_button(const Ui& ui, const char* icon, std::string_view label,
                 const ButtonOptions& options = {.look = Look::quiet});

enum class Size : std::uint8_t { usual, small };

float control_height(const Theme& theme, Size size);

// Returns the index that was clicked.
std::optional<std::int32_t> segmented(const Ui& ui, std::span<const std::string_view> labels,
                                      std::int32_t chosen, float width = 0, Size size = Size::usual);
float segmented_width(const Ui& ui, std::span<const std::string_view> labels, Size size = Size::usual);

// A row as wide as the window: the label, and a switch at the right. Returns whether it changed.
bool toggle(const Ui& ui, std::string_view label, bool& value);

// A row of a list or menu, as wide as the window or `width`, with an optional second line.
bool list_row(const Ui& ui, std::string_view label, std::string_view detail = {}, bool chosen = false,
              float width = 0);

// An unseen control over `area`, for things that draw themselves. Returns whether it was clicked.
bool hit_area(std::string_view label, Area area, ImGuiButtonFlags flags = 0);

// Empty height, in steps of the grid.
void gap(const Ui& ui, float steps = 1);
// A paragraph that is listed among the widgets, for screen readers.
void message(const Ui& ui, const std::string& words, ImU32 colour);

// On the window's draw list.
void draw_card(const Theme& theme, Area area);
void draw_shadow(const Theme& theme, Area area, float radius);
// Makes the current window a raised card. Before its content.
void draw_window_card(const Theme& theme, float radius);

// An ImGui child window over `area`, for as long as it lives. It clips, and has its own ids.
class Region {
 public:
  Region(std::string_view id, Area area, bool scrolls = false);
  Region(const Region&) = delete;
  Region& operator=(const Region&) = delete;
  ~Region();
};

}  // namespace hazroute::web
