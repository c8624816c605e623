// The printable sheet of each vehicle, in black and white: stops, a dimensioned floor, classes and gaps.
#pragma once

#include <string>
#include <string_view>

#include "drawing/plan_pictures.hpp"

namespace hazroute {

// An HTML file that stands alone, and prints each vehicle on a page of its own.
std::string write_load_sheets(const drawing::CheckedPlan& checked);

// Its two parts, for a page whose security policy allows no inline style.
std::string load_sheets_body(const drawing::CheckedPlan& checked);
std::string_view load_sheets_style();

}  // namespace hazroute
