// The quick way for a loose load: rows across the floor, one hazard after another.
#pragma once

#include <vector>

#include "packing/strong/lot.hpp"

namespace hazroute {

class RowPacker {
 public:
  bool pack(const Lot& lot, Spots& spots);

 private:
  // How far the pieces of one hazard reach, across the floor and along it; 0 where there are none.
  struct Reach {
    std::int32_t hazard = 0;
    std::int32_t in_row = 0;
    std::int32_t in_earlier_rows = 0;
    std::int32_t in_all_rows = 0;
  };

  // The first coordinate from `least` on that keeps the hazard's gaps to those edges.
  [[nodiscard]] std::int32_t clear_of(const Grid& grid, std::int32_t hazard, std::int32_t least,
                                      std::int32_t Reach::*edge) const;
  Reach& reach_of(std::int32_t hazard);

  std::vector<std::int32_t> order_;
  std::vector<Reach> reaches_;
};

// RowPacker packs any lot of at most this many pieces.
std::int32_t items_that_rows_hold(const Grid& grid);

}  // namespace hazroute
