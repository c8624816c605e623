// Users' own data, which is carried along unread. Nothing that planning or checking needs belongs in it.
#pragma once

#include <string>

namespace hazroute {

// Compact JSON text; empty when there is none.
using Meta = std::string;

}  // namespace hazroute
