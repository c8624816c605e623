// The notices, as cards stacked above the transport.
#pragma once

#include "state/notices.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

void draw_notices(const Ui& ui, Notices& notices, Shell& shell, Area room);

}  // namespace hazroute::web
