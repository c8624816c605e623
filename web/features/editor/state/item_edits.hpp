// Changes to a customer's items. The customer's weight follows them. Each throws InputError, and then changes
// nothing.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "model/equipment.hpp"
#include "model/instance.hpp"

namespace hazroute::web {

// Neighbouring items that are alike: one row of the table.
struct ItemRow {
  std::int32_t first = 0;
  std::int32_t count = 0;
};

std::vector<ItemRow> item_rows(const Customer& customer);
// 0 removes the row.
void set_quantity(Customer& customer, ItemRow row, std::int32_t quantity);
// Items that get their first weight take it out of what the customer weighed beside its items.
void change_items(Customer& customer, ItemRow row, const std::function<void(Item&)>& change);
// Of the commonest size if `kind` is null. It has no weight until it is given one.
void add_item(Instance& instance, CustomerIndex customer, const LoadUnit* kind);

// These two keep a note that names the item's load unit true.
void set_load_unit(const Instance& instance, Item& item, const LoadUnit& kind);
void set_size(const Instance& instance, Item& item, Length Item::*side, Length size);
void toggle_class(Item& item, ClassIndex hazard_class);

// From typed text, where a blank clears the value.
void type_weight(Item& item, std::string_view typed);
void type_un_number(Item& item, std::string_view typed);
void type_product(Item& item, std::string_view typed);
void type_category(Item& item, std::string_view typed);
void type_net_quantity(Item& item, std::string_view typed);
// In the shown unit.
Length typed_size(const Instance& instance, std::string_view field, std::string_view typed,
                  Length least = Length(1));

// Of the commonest size, without a class.
Item typical_item(const Instance& instance);
// Whether any item has a weight of its own.
bool weighs_items(const Instance& instance);

// "drum", or else its size.
std::string item_kind_words(const Instance& instance, const Item& item);
// "8, 6.1", or "none".
std::string item_class_words(const Instance& instance, const Item& item);
// "2 × drum (8), EUR pallet".
std::string items_words(const Instance& instance, const Customer& customer);
// How the customer's weight differs from that of its items; empty if it does not.
std::string weight_remark(const Instance& instance, const Customer& customer);

}  // namespace hazroute::web
