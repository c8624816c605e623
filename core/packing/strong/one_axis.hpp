// Refutes a load by fixing one axis alone (Clautiaux, Carlier and Moukrim 2007). Each piece gets a start on
// that axis, and the pieces that cross any line must fit side by side. If no starts allow that, no layout
// exists.
#pragma once

#include "packing/strong/lot.hpp"
#include "packing/strong/patience.hpp"

namespace hazroute {

// Tries both axes for about `ticks` in all. False proves nothing. Every piece must be able to stand.
bool is_refuted_on_one_axis(const Lot& lot, std::int64_t ticks, Work& work,
                            const KeepSearching& keep_searching = {});

}  // namespace hazroute
