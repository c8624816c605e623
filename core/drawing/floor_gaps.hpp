// The gaps between conflicting items, and their dimension arrows.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "drawing/figure_space.hpp"
#include "drawing/picture.hpp"
#include "hazards/conflicts.hpp"
#include "model/box.hpp"

namespace hazroute::drawing {

struct Gap {
  std::int32_t first = 0;  // Indices into the placements; first < second.
  std::int32_t second = 0;
  Length needed{};
  Length found{};
  bool operator==(const Gap&) const = default;
};

// Between the edges, along x or along y, whichever is more; 0 where they touch or overlap.
Length edge_gap(const Box& a, const Box& b);

// Finding gaps takes time quadratic in the items; views look for none beyond this many.
inline constexpr std::int32_t most_items_with_gaps = 200;

// For each item with a partial conflict on board, the gap with least to spare. The tightest come first.
std::vector<Gap> tightest_gaps(const Instance& instance, const ConflictTable& conflicts,
                               std::span<const Placement> placements);

// Between two rectangles of the picture. Where its figure finds no room, it is left out and false returned.
bool add_gap_arrow(Shapes& shapes, Rect a, Rect b, std::string figure, Colour colour, Colour paper,
                   FigureSpace& space);

}  // namespace hazroute::drawing
