#include "packing/strong/bounds.hpp"

#include <algorithm>

#include "packing/strong/dual_feasible.hpp"

namespace hazroute {
namespace {

bool can_share(const Lot& lot, std::int32_t a, std::int32_t b) {
  const std::int32_t gap = lot.gap(a, b);
  for (const bool a_turned : {false, true}) {
    for (const bool b_turned : {false, true}) {
      if (!lot.can_stand(a, a_turned) || !lot.can_stand(b, b_turned)) continue;
      if (across(lot[a], a_turned) + gap + across(lot[b], b_turned) <= lot.grid().width()) return true;
      if (along(lot[a], a_turned) + gap + along(lot[b], b_turned) <= lot.grid().length()) return true;
    }
  }
  return false;
}

}  // namespace

bool has_impossible_pair(const Lot& lot) {
  for (std::int32_t a = 0; a < lot.size(); ++a) {
    if (!lot.can_stand(a, false) && !lot.can_stand(a, true)) return true;
    if (lot.widest_gap() == 0 || lot[a].hazard == 0) continue;
    for (std::int32_t b = 0; b < a; ++b) {
      if (lot.gap(a, b) > 0 && !can_share(lot, a, b)) return true;
    }
  }
  return false;
}

bool exceeds_a_bound(const Lot& lot) {
  std::array<std::int32_t, dual_feasible_bounds> areas{};
  std::int64_t area = 0;
  for (const Piece& piece : lot.pieces()) {
    area += area_of(piece);
    const RescaledPiece rescaled(lot.grid(), piece);
    for (std::int32_t bound = 0; bound < dual_feasible_bounds; ++bound) areas[bound] += rescaled.area(bound);
    if (area > lot.grid().area() || *std::max_element(areas.begin(), areas.end()) > whole_floor) return true;
  }
  return false;
}

}  // namespace hazroute
