// What a feature may ask of the page's frame: drawers, dialogs, whole screens, and which parts are shown.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "state/view_position.hpp"
#include "views/command.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// A drawer or a dialog. Escape and its close button close it.
struct Panel {
  std::string title{};
  float width = 0;   // In steps of the theme's grid; 0 for the usual. Never wider than the screen.
  float height = 0;  // Of a dialog, in steps; 0 to fit its content.
  std::function<void(Ui&)> body{};    // At ImGui's cursor, in a window that scrolls.
  std::function<void(Ui&)> footer{};  // One row of buttons that does not scroll. Optional.
  std::function<void()> closed{};     // Optional.
  std::function<void(Ui&)> header{};  // One row above the body that does not scroll, for tabs. Optional.
};

// Something on screen that can go on a slide. Both parts are drawn at the slide's size, through `record`.
struct Chart {
  std::string name{};
  std::string caption{};  // What it is of.
  std::function<void(Ui&, Area)> body{};
  std::function<void(Ui&, Area)> header{};  // Optional: in place of the name.
};
using Charts = std::vector<Chart>;

// Takes the place of the four panes. While it is open, Undo and Redo are its own to list.
struct Screen {
  std::string title{};  // Stands in the strip under the bar, beside a Back button.
  std::function<void(Ui&, Area)> draw{};
  bool transport = false;
  std::function<void()> closed{};  // Optional.
  // Optional. On a narrow screen, drawn beside Back in place of the title.
  std::function<void(Ui&, Area)> narrow_strip{};
  std::function<Charts()> charts{};  // Optional.
};

// For embeds and lessons.
struct Chrome {
  bool top_bar = true;  // Without it, commands other than the transport's are neither shown nor heard.
  bool story = true;
  bool transport = true;
  bool pane_actions = true;
  std::vector<PaneId> panes{};  // In order. Empty: all four.
  // Playing and seeking stay within these positions of the timeline.
  std::optional<std::int32_t> first_position{};
  std::optional<std::int32_t> last_position{};
};

struct DrawnPane {
  PaneId id{};
  std::string_view name{};
  Area area{};
};

class Shell {
 public:
  Shell() = default;
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;
  virtual ~Shell() = default;

  // There is one of each at a time. All may be called at any time, from a panel's own body too.
  virtual void open_drawer(Panel panel) = 0;
  virtual void close_drawer() = 0;
  virtual void open_dialog(Panel panel) = 0;
  virtual void close_dialog() = 0;
  virtual void open_screen(Screen screen) = 0;
  virtual void close_screen() = 0;
  // Their titles; empty when none is open.
  [[nodiscard]] virtual std::string_view drawer() const = 0;
  [[nodiscard]] virtual std::string_view dialog() const = 0;
  [[nodiscard]] virtual std::string_view screen() const = 0;

  [[nodiscard]] virtual Chrome& chrome() = 0;
  // Those of the latest frame.
  [[nodiscard]] virtual const std::vector<DrawnPane>& drawn_panes() const = 0;
  // The screen's if one is open, else the panes. For use within this frame.
  [[nodiscard]] virtual Charts charts() = 0;
  // None for all of them. On a narrow screen, the open tab.
  virtual void maximise(std::optional<PaneId> pane) = 0;
  [[nodiscard]] virtual std::optional<PaneId> maximised() const = 0;
  // The player's view with the maximised pane.
  [[nodiscard]] virtual ViewPosition view() = 0;
  virtual void restore(const ViewPosition& view) = 0;

  // Does this once the frame's views are drawn, so that nothing changes under them. An InputError that it
  // throws is shown as a notice.
  virtual void later(std::function<void()> action) = 0;

  // Those of this frame.
  [[nodiscard]] virtual const Commands& commands() const = 0;
  // Does what the enabled command with this id does. Returns whether there is one.
  virtual bool run_command(std::string_view id) = 0;
};

}  // namespace hazroute::web
