#include "packing/strong/rows.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace hazroute {

bool RowPacker::pack(const Lot& lot, Spots& spots) {
  spots.resize(lot.size());
  for (std::int32_t piece = 0; piece < lot.size(); ++piece) {
    spots[piece].turned = !lot.can_stand(piece, false);
    if (!lot.can_stand(piece, spots[piece].turned)) return false;
  }
  order_.resize(lot.size());
  std::iota(order_.begin(), order_.end(), 0);
  const bool has_gaps = lot.widest_gap() > 0;
  const auto rank = [&](std::int32_t piece) {
    return std::tuple(lot[piece].tier, has_gaps ? lot[piece].hazard : 0,
                      -along(lot[piece], spots[piece].turned), lot[piece].item);
  };
  std::sort(order_.begin(), order_.end(), [&](std::int32_t a, std::int32_t b) { return rank(a) < rank(b); });

  reaches_.clear();
  std::int32_t x = 0;
  std::int32_t row = 0;
  std::int32_t next_row = 0;
  for (const std::int32_t piece : order_) {
    Spot& spot = spots[piece];
    const std::int32_t hazard = has_gaps ? lot[piece].hazard : 0;
    const std::int32_t width = across(lot[piece], spot.turned);
    const std::int32_t length = along(lot[piece], spot.turned);
    spot.x = clear_of(lot.grid(), hazard, x, &Reach::in_row);
    if (spot.x + width > lot.grid().width()) {
      spot.x = 0;
      row = next_row;
      for (Reach& reach : reaches_) reach = {reach.hazard, 0, reach.in_all_rows, reach.in_all_rows};
    }
    spot.y = clear_of(lot.grid(), hazard, row, &Reach::in_earlier_rows);
    if (spot.y + length > lot.grid().length()) return false;
    x = spot.x + width;
    next_row = std::max(next_row, spot.y + length);
    Reach& reach = reach_of(hazard);
    reach.in_row = x;
    reach.in_all_rows = std::max(reach.in_all_rows, spot.y + length);
  }
  return true;
}

std::int32_t RowPacker::clear_of(const Grid& grid, std::int32_t hazard, std::int32_t least,
                                 std::int32_t Reach::*edge) const {
  for (const Reach& reach : reaches_) {
    if (reach.*edge > 0) least = std::max(least, reach.*edge + grid.gap(hazard, reach.hazard));
  }
  return least;
}

RowPacker::Reach& RowPacker::reach_of(std::int32_t hazard) {
  for (Reach& reach : reaches_) {
    if (reach.hazard == hazard) return reach;
  }
  reaches_.push_back({hazard});
  return reaches_.back();
}

std::int32_t items_that_rows_hold(const Grid& grid) {
  std::int64_t width = 1;
  std::int64_t length = 1;
  for (const Piece& piece : grid.pieces()) {
    const bool turned = !grid.can_stand(piece, false);
    if (!grid.can_stand(piece, turned)) return 0;
    width = std::max<std::int64_t>(width, across(piece, turned));
    length = std::max<std::int64_t>(length, along(piece, turned));
  }
  std::int64_t gap = 0;
  for (std::int32_t a = 0; a < grid.cargo().hazard_count(); ++a) {
    for (std::int32_t b = 0; b <= a; ++b) gap = std::max<std::int64_t>(gap, grid.gap(a, b));
  }
  const std::int64_t places =
      ((grid.width() + gap) / (width + gap)) * ((grid.length() + gap) / (length + gap));
  return static_cast<std::int32_t>(std::min<std::int64_t>(places, count_of(grid.pieces())));
}

}  // namespace hazroute
