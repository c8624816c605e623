// Quick proofs that a load is impossible.
#pragma once

#include "packing/strong/lot.hpp"

namespace hazroute {

// Some piece cannot stand, or two in conflict fit neither abreast nor in line. A total conflict is such a
// pair.
bool has_impossible_pair(const Lot& lot);

// Tries every pair of dual feasible functions; takes about a microsecond for each piece.
bool exceeds_a_bound(const Lot& lot);

}  // namespace hazroute
