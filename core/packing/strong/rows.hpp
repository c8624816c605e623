// The quick way for a loose load: rows across the floor, with the lot's widest gap around every piece that
// has a class.
#pragma once

#include <vector>

#include "packing/strong/lot.hpp"

namespace hazroute {

class RowPacker {
 public:
  bool pack(const Lot& lot, Spots& spots);

 private:
  std::vector<std::int32_t> order_;
};

// RowPacker packs any lot of at most this many pieces.
std::int32_t items_that_rows_hold(const Grid& grid);

}  // namespace hazroute
