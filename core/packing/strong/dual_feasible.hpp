// Dual feasible functions (Fekete and Schepers 2004; Carlier, Clautiaux and Moukrim 2007). Each rescales
// sizes so that whatever fits side by side still does. Rescale widths by one and lengths by another: if the
// areas then exceed the floor, the load is impossible. Safety distances only make that more so.
#pragma once

#include <array>
#include <cstdint>

#include "packing/strong/lot.hpp"

namespace hazroute {

inline constexpr std::int32_t dual_feasible_functions = 25;
// Bound b rescales widths by function b / 25 and lengths by function b % 25.
inline constexpr std::int32_t dual_feasible_bounds = dual_feasible_functions * dual_feasible_functions;
inline constexpr std::int32_t whole_floor = 16384;

// The share of the side that each function gives the size.
std::array<double, dual_feasible_functions> rescaled_size(std::int64_t size, std::int64_t side);

class RescaledPiece {
 public:
  RescaledPiece(const Grid& grid, const Piece& piece);

  // In parts of `whole_floor`, rounded down, and the less of the two ways round. More than the whole floor
  // for a piece that cannot stand at all.
  [[nodiscard]] std::int32_t area(std::int32_t bound) const {
    double least = 2;
    for (std::int32_t way = 0; way < ways_; ++way) {
      const double share =
          widths_[way][bound / dual_feasible_functions] * lengths_[way][bound % dual_feasible_functions];
      least = share < least ? share : least;
    }
    return static_cast<std::int32_t>(least * whole_floor);
  }

 private:
  using Shares = std::array<double, dual_feasible_functions>;
  std::array<Shares, 2> widths_{};
  std::array<Shares, 2> lengths_{};
  std::int32_t ways_ = 0;
};

}  // namespace hazroute
