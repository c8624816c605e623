// What the drawings show, in words and tables, for those who cannot see them.
#pragma once

#include <string>

#include "state/player.hpp"

namespace hazroute::web {

// A few sentences on the moment and the plan on screen.
std::string moment_words(const Player& player);

// The plan on the stage: its vehicles, the stops and the load of the chosen one, and the rules. One paragraph
// a line; lines with tabs are a table, head first, and the line before them is its caption.
std::string plan_tables(const Stage& stage);

}  // namespace hazroute::web
