// Changes to an instance's customers and their items. Each throws InputError, and then changes nothing.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"

namespace hazroute::web {

// A depot, one customer with a pallet, a box truck and a few common classes.
Instance new_round();

// Whether distances follow from positions, so that places can be added and moved.
bool has_free_places(const Instance& instance);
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

// Neighbouring items that are alike: one row of the table.
struct ItemRow {
  std::int32_t first = 0;
  std::int32_t count = 0;
};

std::vector<ItemRow> item_rows(const Customer& customer);
// 0 removes the row.
void set_quantity(Customer& customer, ItemRow row, std::int32_t quantity);
// Of the commonest size, without a class.
Item typical_item(const Instance& instance);

// "drum", or else its size.
std::string item_kind_words(const Instance& instance, const Item& item);
// "8, 6.1", or "none".
std::string item_class_words(const Instance& instance, const Item& item);
// "2 × drum (8), EUR pallet".
std::string items_words(const Instance& instance, const Customer& customer);

}  // namespace hazroute::web
