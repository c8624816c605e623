// How a position is judged: by the share of the item's outline that touches walls, items or their zones.
#pragma once

#include <cstdint>

#include "packing/strong/lot.hpp"

namespace hazroute {

struct Contact {
  std::int64_t score = -1;  // Negative: the item fits nowhere.
  Spot spot{};
};

// Each length counts as a share of the floor's side that it runs along.
inline std::int64_t contact_score(const Grid& grid, std::int64_t sides, std::int64_t ends) {
  return sides * grid.width() + ends * grid.length();
}

// Of two equal contacts, the one nearer the front wall wins.
inline void keep_better(Contact& best, std::int64_t score, Spot spot) {
  if (score > best.score || (score == best.score && spot.y < best.spot.y)) best = {score, spot};
}

}  // namespace hazroute
