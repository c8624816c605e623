#include "packing/strong/finish.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace hazroute {
namespace {

// Pushing takes quadratic time, and loads this large come from rows or a skyline, which start at one end
// anyway.
constexpr std::int32_t most_pieces_to_push = 200;

// The distance between the two pieces' edges across the floor; negative when one is in the other's lane.
std::int32_t clearance(const Lot& lot, const Spots& spots, std::int32_t a, std::int32_t b) {
  return std::max(spots[a].x - spots[b].x - across(lot[b], spots[b].turned),
                  spots[b].x - spots[a].x - across(lot[a], spots[a].turned));
}

// The spots are right for one direction, so any two pieces of different stops in one lane tell which.
bool blocks_the_way(const Lot& lot, const Spots& spots) {
  if (lot.top_tier() == 0) return false;
  for (std::int32_t a = 0; a < lot.size(); ++a) {
    for (std::int32_t b = 0; b < lot.size(); ++b) {
      if (lot[a].tier < lot[b].tier && clearance(lot, spots, a, b) < 0) return spots[a].y > spots[b].y;
    }
  }
  return false;
}

std::vector<std::int32_t> front_to_door(const Spots& spots) {
  std::vector<std::int32_t> order(spots.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&spots](std::int32_t a, std::int32_t b) {
    return std::tie(spots[a].y, spots[a].x) < std::tie(spots[b].y, spots[b].x);
  });
  return order;
}

void push_to_the_front(const Lot& lot, Spots& spots) {
  const std::vector<std::int32_t> order = front_to_door(spots);
  for (std::int32_t rank = 0; rank < lot.size(); ++rank) {
    const std::int32_t piece = order[rank];
    spots[piece].y = 0;
    for (const std::int32_t other : std::span(order).first(rank)) {
      const std::int32_t gap = lot.gap(piece, other);
      if (clearance(lot, spots, piece, other) >= gap) continue;
      spots[piece].y =
          std::max(spots[piece].y, spots[other].y + along(lot[other], spots[other].turned) + gap);
    }
  }
}

}  // namespace

void face_the_door(const Lot& lot, Spots& spots) {
  if (!blocks_the_way(lot, spots)) return;
  for (std::int32_t piece = 0; piece < lot.size(); ++piece) {
    spots[piece].y = lot.grid().length() - spots[piece].y - along(lot[piece], spots[piece].turned);
  }
}

Layout finished_layout(const Lot& lot, Spots spots) {
  face_the_door(lot, spots);
  if (lot.size() <= most_pieces_to_push) push_to_the_front(lot, spots);
  Layout layout;
  layout.reserve(spots.size());
  for (const std::int32_t piece : front_to_door(spots)) {
    layout.push_back(lot.grid().placement(lot[piece], spots[piece]));
  }
  return layout;
}

Spots spots_of(const Lot& lot, Layout layout) {
  const auto item_of = [&lot](const Placement& one) {
    return lot.grid().cargo().first_item(one.customer) + one.item;
  };
  std::sort(layout.begin(), layout.end(),
            [&](const auto& a, const auto& b) { return item_of(a) < item_of(b); });
  Spots spots;
  for (const Piece& piece : lot.pieces()) {
    spots.push_back(lot.grid().spot(*std::partition_point(
        layout.begin(), layout.end(), [&](const Placement& one) { return item_of(one) < piece.item; })));
  }
  return spots;
}

}  // namespace hazroute
