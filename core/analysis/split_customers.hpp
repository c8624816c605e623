// Turns each customer that no single vehicle can serve into several visits.
#pragma once

#include <string>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

// By customer and item. Where a customer's list is missing or does not add up to its demand, the demand is
// shared out by the items' area. io/item_weights.hpp finds those that a spreadsheet gave.
using ItemWeights = std::vector<std::vector<Load>>;

struct SplitCustomers {
  Instance instance{};               // A visit is a customer at the same place, called "A (visit 2)".
  std::vector<std::string> notes{};  // For each customer that was split, a sentence that says why and how.
  bool operator==(const SplitCustomers&) const = default;
};

// No number of visits makes room for an item that is larger than the floor.
bool every_item_fits(const Instance& instance);

// A pure function of its arguments. Throws InputError for an item that no vehicle can take even alone.
SplitCustomers split_customers(const Instance& instance, const ItemWeights& weights = {});

}  // namespace hazroute
