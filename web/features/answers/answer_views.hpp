// What the answers have in common: their menu, and the look of a verdict.
#pragma once

#include <string>
#include <string_view>

#include "views/command.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// The command, placed in the menu "Ask".
Command question(Command command);

// At ImGui's cursor: an icon, and a headline that wraps beside it.
void verdict(const Ui& ui, const char* icon, std::string_view headline, ImU32 colour);

// Names the text just submitted in hazroute.widgets().
void list_last_text(std::string_view words);

}  // namespace hazroute::web
