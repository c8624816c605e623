// Whether an instance is well formed: within the limits, with unique ids and rules that mean something.
// Whether it can be solved is another question (run/obstacles.hpp).
#pragma once

#include "model/instance.hpp"

namespace hazroute {

// Throws InputError for the first fault.
void validate(const Instance& instance);

}  // namespace hazroute
