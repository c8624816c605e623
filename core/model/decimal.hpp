// Sizes and weights as exact decimal text, for files and messages.
#pragma once

#include <string>

#include "model/units.hpp"

namespace hazroute {

// Without trailing zeros: "120", "450.5", "-0.125".
std::string to_text(Length length);
std::string to_text(Load load);

}  // namespace hazroute
