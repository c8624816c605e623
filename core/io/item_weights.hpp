// The weights of single items, which the model lacks but a spreadsheet leaves in each item's `meta`.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace hazroute {

// By customer and item, for split_customers. A customer's list is empty unless all its items have a "weight".
std::vector<std::vector<Load>> item_weights(const Instance& instance);

}  // namespace hazroute
