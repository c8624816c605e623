// What views tell the HTML mirror, through which the keyboard and screen readers reach the canvas. The
// controls and text of views/ do so by themselves; this is for what draws itself.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

struct ImVec2;

namespace hazroute::web {

enum class Role : std::uint8_t {
  area,  // A button that draws itself. Like all but `button` and `toggle`, it keeps the arrows when focused.
  button,
  toggle,
  slider,
  field,
  text_area,
  drawing,  // The keyboard moves a pointer over it, between the spots that add_widget lists.
  surface,  // A drawing that also pans and zooms, so that a finger on it does not scroll.
  custom,   // Reads the arrows itself.
  text,
  heading,
  spot,  // From add_widget.
};

struct Description {
  Role role = Role::area;
  std::optional<bool> on{};  // Of a toggle, or of one choice among several.
  std::string value{};       // Text that is drawn on the control is added to it.
  std::string placeholder{};
  double position = 0;  // Of a slider, from 0 to `high`.
  double high = 0;
};

// These three are about the control just submitted.
void describe_last_item(Description description);
void hint_last_item(std::string_view words);
void last_item_opens_menu();
// What the visitor has entered in it, once.
std::optional<std::string> take_entry();
// Gives it the keyboard's focus.
void focus_last_item();

void mirror_text(std::string_view words, const ImVec2& min, const ImVec2& max, Role role = Role::text);
// Where `shown` is drawn in this frame, the mirror has `whole`.
void mirror_in_full(std::string_view shown, std::string_view whole);

// Call it in every frame: screen readers say the words when they differ from the last ones on this topic.
void announce(std::string_view topic, std::string_view words);

// Names a part of the page, for as long as it lives. All kinds but `region` take the focus when they appear,
// and give it back when they go.
class Landmark {
 public:
  enum Kind : std::uint8_t { region, panel, dialog, menu };

  explicit Landmark(std::string_view name, Kind kind = region);
  Landmark(const Landmark&) = delete;
  Landmark& operator=(const Landmark&) = delete;
  ~Landmark();

 private:
  std::int32_t outer_;
};

// Keeps text out of the mirror for as long as it lives: labels that mean nothing without their drawing.
class Unspoken {
 public:
  Unspoken();
  Unspoken(const Unspoken&) = delete;
  Unspoken& operator=(const Unspoken&) = delete;
  ~Unspoken();
};

}  // namespace hazroute::web
