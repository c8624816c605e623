// The tail swap, or 2-opt*: two routes are cut, and each head goes on with a part of the other route.
// Removing strings cannot do that to long routes.
#pragma once

#include "routing/ruin/ruin.hpp"

namespace hazroute {

// Cuts two routes at their gaps and joins them in the cheaper of the two other ways, if that adds less than
// `limit` to the raw cost and the overload at its price. The floor may not matter. Opening hours are kept,
// but no other rule on the order of visits or on types. Returns how many customers it moved. `spare` is only
// room to work in.
std::int32_t swap_tails(const Problem& problem, WorkingPlan& working, Gap a, Gap b, double overload_price,
                        double limit, Tour& spare);

}  // namespace hazroute
