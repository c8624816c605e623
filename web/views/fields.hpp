// Controls that take a value, laid out at ImGui's cursor. `label` names each in hazroute.widgets().
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "views/ui.hpp"

namespace hazroute::web {

// Gives the text once the visitor has changed it and pressed Enter or left the field.
std::optional<std::string> text_field(const Ui& ui, std::string_view label, const std::string& value,
                                      float width, std::string_view placeholder = {});

// Several lines; a width of 0 is the window's. `value` follows the typing. Returns whether it changed.
bool text_area(const Ui& ui, std::string_view label, std::string& value, ImVec2 size,
               std::string_view placeholder = {});

// Starts a row as wide as the window with `label`, and puts the cursor where a control of `width` ends it.
void row_label(const Ui& ui, std::string_view label, float width);
// Such a row with a text field.
std::optional<std::string> field_row(const Ui& ui, std::string_view label, const std::string& value,
                                     std::string_view placeholder = {});
// A line of help, nearer to the row above it than to the next.
void row_help(const Ui& ui, std::string_view words);
// The heading of a group of rows.
void section(const Ui& ui, std::string_view title);

struct SliderMove {
  double value = 0;
  bool continues = false;  // A further step of the same drag.
};

// From 0 to `high` in whole `step`s. With the keyboard's focus, the arrows move it by one.
std::optional<SliderMove> slider(const Ui& ui, std::string_view label, double value, double high, double step,
                                 float width);

// −1, 0 or 1: an arrow, while the item just submitted has the keyboard's focus.
int arrow_on_item();
// Where the pointer holds the item just submitted, from 0 at the left of `track` to 1 at its right.
std::optional<double> held_share(Area track);
void draw_thumb(const Theme& theme, ImVec2 at);

}  // namespace hazroute::web
