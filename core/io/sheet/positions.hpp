// What must be asked or told about a round's positions, once the user's own have been put in.
#pragma once

#include <string>

#include "io/sheet/round.hpp"

namespace hazroute::sheet {

// For a round that gets no road distances: a query for whatever is still unplaced.
void ask_for_positions(Round& round);

// Road distances need no positions. If some are missing, none is kept.
void drop_partial_positions(Round& round);

// Notes on positions that are probably not what was meant: degrees taken for x and y, or a place far from the
// rest. The round must have them all.
void note_odd_positions(Round& round);

// A sentence if the sheet has addresses in place of coordinates, else empty.
std::string addresses_only(const Columns& columns);

}  // namespace hazroute::sheet
