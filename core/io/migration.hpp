// Brings an instance that an earlier release stored up to today's model. Its conflicts stay as stored.
#pragma once

#include <string>

#include "model/instance.hpp"

namespace hazroute {

// "cm" for "CM" and "centimetres", so that rules and presets know the unit. Any other is the author's own.
void tidy_units(Instance& instance);

// Takes a well-formed instance, and never changes which plans are valid.
// - A number under "weight" in an item's `meta` becomes the item's weight, provided that no item of that
//   customer has a weight yet and that together they are within its demand.
// - A customer called "A (visit 2)" gets the site "A".
void migrate(Instance& instance);

// A warning if the customer's items still have weights in `meta`, as after a count was raised in an earlier
// release. Else empty.
std::string unmigrated_weights_warning(const Customer& customer);

}  // namespace hazroute
