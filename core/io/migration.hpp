// Brings an instance that an earlier release stored up to today's model. Its conflicts stay as stored.
#pragma once

#include "model/instance.hpp"

namespace hazroute {

// Takes a well-formed instance, and never changes which plans are valid.
// - A number under "weight" in an item's `meta` becomes the item's weight, provided that no item of that
//   customer has a weight yet and that together they are within its demand.
// - A customer called "A (visit 2)" gets the site "A".
void migrate(Instance& instance);

}  // namespace hazroute
