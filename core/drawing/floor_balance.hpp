// A finished load's centre of gravity and axle loads, on the floor and in words.
#pragma once

#include <optional>
#include <string>

#include "drawing/figure_space.hpp"
#include "drawing/floor_frame.hpp"
#include "drawing/picture.hpp"

namespace hazroute::drawing {

// All of these need placements that exist, and do nothing for a load without a centre of gravity.
std::optional<Vec> centre_pixel(const Instance& instance, const FloorFrame& frame, const Route& route);
void add_balance(Shapes& shapes, const Instance& instance, const FloorFrame& frame, const Route& route,
                 const Palette& palette, FigureSpace& space);

struct BalanceWords {
  std::string centre{};  // "Centre of gravity: 2.4 m from the front wall, 0.03 m off the middle line."
  std::string axles{};   // Each at its worst stop, and that this is advice only. Empty without axles.
  bool overloaded = false;
};

BalanceWords balance_words(const Instance& instance, const Route& route);

}  // namespace hazroute::drawing
