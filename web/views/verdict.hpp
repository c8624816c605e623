// The outcome of a question or a move, in words.
#pragma once

#include <string_view>

#include "views/ui.hpp"

namespace hazroute::web {

// At ImGui's cursor: an icon, and a headline that wraps beside it. Screen readers hear each new one on its
// topic.
void verdict(const Ui& ui, const char* icon, std::string_view headline, ImU32 colour,
             std::string_view topic = "answer");

// Names the text just submitted in hazroute.widgets().
void list_last_text(std::string_view words);

}  // namespace hazroute::web
