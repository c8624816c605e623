// One view in a card. The card, and the actions at the right of its header, are drawn for it.
#pragma once

#include <string_view>

#include "views/shell.hpp"

namespace hazroute::web {

class Pane {
 public:
  Pane() = default;
  Pane(const Pane&) = delete;
  Pane& operator=(const Pane&) = delete;
  virtual ~Pane() = default;

  // Names its tab.
  [[nodiscard]] virtual std::string_view name() const = 0;
  // Both are called in an ImGui child window that clips to `area` and does not scroll, with the cursor at
  // the area's top left. The header is Theme::header_height high.
  virtual void draw_header(Ui& ui, Area area) = 0;
  virtual void draw_body(Ui& ui, Area area) = 0;

  [[nodiscard]] Chart as_chart(std::string caption) {
    return {std::string(name()), std::move(caption), [this](Ui& ui, Area area) { draw_body(ui, area); },
            [this](Ui& ui, Area area) { draw_header(ui, area); }};
  }
};

}  // namespace hazroute::web
