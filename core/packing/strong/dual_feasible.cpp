#include "packing/strong/dual_feasible.hpp"

#include <algorithm>

namespace hazroute {
namespace {

double ratio(std::int64_t part, std::int64_t whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}

// Rounds down to whole (k + 1)ths of the side, and counts each as a kth.
double by_parts(std::int64_t size, std::int64_t side, std::int64_t k) {
  return (k + 1) * size % side == 0 ? ratio(size, side) : ratio((k + 1) * size / side, k);
}

// What leaves less than `small` beside it takes the whole side, and what is smaller takes none.
double by_threshold(std::int64_t size, std::int64_t side, std::int64_t small) {
  if (size > side - small) return 1;
  return size < small ? 0 : ratio(size, side);
}

// Counts how many pieces of size `small` this one displaces.
double by_displacement(std::int64_t size, std::int64_t side, std::int64_t small) {
  const std::int64_t places = side / small;
  if (2 * size == side) return 0.5;
  return ratio(2 * size > side ? places - (side - size) / small : size / small, places);
}

}  // namespace

std::array<double, dual_feasible_functions> rescaled_size(std::int64_t size, std::int64_t side) {
  std::array<double, dual_feasible_functions> shares{ratio(size, side)};
  std::int32_t next = 1;
  for (std::int32_t k = 1; k <= 6; ++k) shares[next++] = by_parts(size, side, k);
  for (std::int32_t twentieths = 2; twentieths <= 10; ++twentieths) {
    const std::int64_t small = std::max<std::int64_t>(side * twentieths / 20, 1);
    shares[next++] = by_threshold(size, side, small);
    shares[next++] = by_displacement(size, side, small);
  }
  return shares;
}

RescaledPiece::RescaledPiece(const Grid& grid, const Piece& piece) {
  for (const bool turned : {false, true}) {
    if (!grid.can_stand(piece, turned)) continue;
    widths_[ways_] = rescaled_size(across(piece, turned), grid.width());
    lengths_[ways_++] = rescaled_size(along(piece, turned), grid.length());
  }
}

}  // namespace hazroute
