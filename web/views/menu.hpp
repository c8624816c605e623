// Menus that drop from a control.
#pragma once

#include <optional>
#include <string_view>

#include "platform/fonts.hpp"
#include "platform/mirror.hpp"
#include "views/controls.hpp"

namespace hazroute::web {

// Follows the control that opens it:
//
//   if (const Menu menu(ui, "Export", button(ui, "Export")); menu) {
//     if (menu_row(ui, "Plan as JSON")) ...
//   }
class Menu {
 public:
  // `width` is in steps of the grid.
  Menu(const Ui& ui, std::string_view id, bool opens, float width = 32);
  Menu(const Menu&) = delete;
  Menu& operator=(const Menu&) = delete;
  ~Menu();

  explicit operator bool() const { return open_; }

 private:
  bool open_ = false;
  std::optional<Landmark> landmark_;
};

struct MenuRowOptions {
  const char* icon = nullptr;
  std::string_view aside{};  // At the right: its keys, or a size.
  std::string_view hint{};
  bool enabled = true;
  bool on = false;
  bool closes = true;  // A click closes the menu.
};

bool menu_row(const Ui& ui, std::string_view label, const MenuRowOptions& options = {});
void menu_heading(const Ui& ui, std::string_view words);

// A button that shows `shown` and an arrow, and is called `label` in hazroute.widgets().
bool dropdown_button(const Ui& ui, std::string_view label, std::string_view shown, float width,
                     Font face = Font::body);

}  // namespace hazroute::web
