// Capacitated instances in the VRPLIB (TSPLIB) format.
#pragma once

#include <string_view>

#include "model/instance.hpp"

namespace hazroute {

// Takes UTF-8. Throws InputError, also for any constraint that we do not model.
Instance read_vrplib(std::string_view text);

}  // namespace hazroute
