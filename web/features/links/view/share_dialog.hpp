// The dialog that hands a link over: as an address, as one file, or as an embed.
#pragma once

#include <string_view>

#include "io/link/link.hpp"
#include "views/feature.hpp"

namespace hazroute::web {

// Copies the link too.
void open_share_dialog(Browser& browser, Workspace& workspace, Shell& shell, const Link& link);

void save_as_page(Browser& browser, const Workspace& workspace, std::string_view fragment);

}  // namespace hazroute::web
