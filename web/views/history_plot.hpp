// What the plots over a run's generations share: their axis, and pointing at a moment.
#pragma once

#include <string>

#include "state/player.hpp"
#include "views/plot.hpp"

namespace hazroute::web {

// Where a moment of the player's run lies on generation_axis.
double generation_of(const Player& player, const Moment& moment);
Axis generation_axis(const Player& player);

// The moment under the pointer, if any. Pressing or dragging there seeks to it.
const Moment* point_at_moment(const Plot& plot, std::string_view label, Player& player);
// The moment at which the hovered or selected member arrived, if the timeline keeps it.
const Moment* lit_moment(const Player& player);

// Takes the title's room off the left of a pane's header.
void draw_pane_title(const Ui& ui, std::string_view title, Area& header);
// A small segmented control, whose room it takes off the right of a pane's header.
std::optional<std::int32_t> header_choice(const Ui& ui, Area& header,
                                          std::span<const std::string_view> labels, std::int32_t chosen);
// In the middle of `area`, while there is nothing to plot.
void draw_waiting(const Ui& ui, const Player& player, Area area);

}  // namespace hazroute::web
