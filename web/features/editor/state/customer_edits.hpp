// Changes to an instance's customers. Each throws InputError, and then changes nothing.
#pragma once

#include <string_view>

#include "model/instance.hpp"

namespace hazroute::web {

// A depot, one customer with a pallet, a box truck and a few common classes.
Instance new_round();

// Whether distances follow from positions, so that places can be added and moved.
bool has_free_places(const Instance& instance);
void use_straight_lines(Instance& instance);
// It comes last, with a new id, a typical weight and one item of the commonest size.
void add_customer(Instance& instance, Point position);
// Somewhere among the others, for those who cannot point at the map.
Point spare_position(const Instance& instance);
// `place` may be the depot.
void move_place(Instance& instance, CustomerIndex place, Point position);
// Without the digits that are finer than `resolution`, a pixel's size on the map.
Point rounded_position(const Instance& instance, Point position, double resolution);
void remove_customer(Instance& instance, CustomerIndex customer);
void rename_customer(Instance& instance, CustomerIndex customer, std::string_view id);
// The whole weight, which is never less than that of its items.
void set_demand(Instance& instance, CustomerIndex customer, Load demand);

}  // namespace hazroute::web
