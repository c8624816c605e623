// Sizes and weights as exact decimal text, for files and messages.
#pragma once

#include <string>

#include "model/units.hpp"
#include "text/numbers.hpp"

namespace hazroute {

// Without trailing zeros: "120", "450.5", "-0.125".
inline std::string to_text(Length length) { return thousandths_text(length.raw()); }
inline std::string to_text(Load load) { return thousandths_text(load.raw()); }

}  // namespace hazroute
