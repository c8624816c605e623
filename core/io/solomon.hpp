// The text format of Solomon's instances with time windows, and of Gehring and Homberger's.
#pragma once

#include <string_view>

#include "model/instance.hpp"

namespace hazroute {

// Legs are unrounded, and a leg's minutes are its length. Throws InputError.
Instance read_solomon(std::string_view text);

}  // namespace hazroute
