// Decides a small load for certain: for each pair of pieces, one is left of, right of, before or behind the
// other, by their gap at least.
#pragma once

#include "model/work.hpp"
#include "packing/load_verdict.hpp"
#include "packing/strong/lot.hpp"
#include "packing/strong/patience.hpp"

namespace hazroute {

inline constexpr std::int32_t most_pieces_for_exact_search = 24;

// Gives up with `not_found` after about `ticks`, and at once on more pieces than the limit above. Fills
// `spots` when the verdict is `packed`.
Verdict exact_search(const Lot& lot, std::int64_t ticks, Work& work, Spots& spots,
                     const KeepSearching& keep_searching = {});

}  // namespace hazroute
