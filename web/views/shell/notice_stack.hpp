// The notices, as cards stacked above the transport.
#pragma once

#include <optional>

#include "state/notices.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// Returns the top of the stack, less a gap; nothing if it is empty.
std::optional<float> draw_notices(const Ui& ui, Notices& notices, Shell& shell, Area room);

}  // namespace hazroute::web
