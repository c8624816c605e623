// The class conflict matrix, which is the legend of every floor.
#pragma once

#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "drawing/picture.hpp"
#include "hazards/conflicts.hpp"
#include "model/plan.hpp"

namespace hazroute::drawing {

using ClassPair = std::pair<ClassIndex, ClassIndex>;

// A square of cells, with a diamond for each class above it and at its left, and a key below.
struct LegendFrame {
  std::vector<ClassIndex> classes{};
  std::set<ClassIndex> on_board{};  // Whether or not they are among `classes`.
  std::int32_t left_out = 0;        // Classes for which there was no room.
  Rect area{};                      // All that it covers.
  Vec origin{};                     // The top left corner of the cells.
  float cell = 0;
  enum class Names : std::uint8_t { none, left, below };
  Names names = Names::none;  // Where the classes are spelt out.
  std::optional<ClassIndex> chosen{};
};

// Against the right edge of `room`. Where not all classes fit, those that conflict on board come first.
// It has no classes if none conflict.
LegendFrame fit_legend(const Instance& instance, const Route* route, Rect room);

// Where the diamond of a row stands.
Rect legend_diamond(const LegendFrame& frame, std::int32_t row);

// Row and column; on a diamond, its class twice.
std::optional<ClassPair> legend_pair_at(const LegendFrame& frame, Vec pixel);

Shapes draw_legend(const Instance& instance, const ConflictTable& conflicts, const LegendFrame& frame,
                   std::optional<ClassPair> lit, const Palette& palette);

}  // namespace hazroute::drawing
