// Turns each customer that no single vehicle can serve into several visits.
#pragma once

#include <string>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

struct SplitCustomers {
  Instance instance{};               // A visit is a customer at the same place, called "A (visit 2)".
  std::vector<std::string> notes{};  // For each customer that was split, a sentence that says why and how.
  bool operator==(const SplitCustomers&) const = default;
};

// No number of visits makes room for an item that is larger than the floor, or alone over a limit on points.
bool every_item_fits(const Instance& instance);
// For the words with which the instance was refused. No split helps against hours, shifts or distances.
bool splitting_may_help(const Instance& instance, std::string_view obstacle);

// Weight that no item has as its own is shared out by floor area.
// Throws InputError for an item that no vehicle can take even alone.
SplitCustomers split_customers(const Instance& instance);

}  // namespace hazroute
