// Where an item that is moved by hand comes to rest: against walls, other items and the edges of their zones.
#pragma once

#include <cstdint>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute::web {

enum class Towards : std::uint8_t { front, door, right_wall, left_wall };

// In each of these, `others` may hold the item itself, and the result lies on the floor if the item fits it.

// Along each axis to the nearest edge within `reach`, else to a round position.
Placement snapped(const Instance& instance, const Layout& others, Placement item, Length reach);

// To the next edge that way. An item that stands against one goes on past it.
Placement pushed(const Instance& instance, const Layout& others, Placement item, Towards towards);

Placement kept_on_floor(const Instance& instance, Placement item);

}  // namespace hazroute::web
