// What follows from the goods as they are written, before any rules: weights, products and sites.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

// Of the items that have a weight of their own. It stops just above limits::load.
Load items_weight(const Customer& customer);

// Replaces the items, and lets the demand follow their weights. The rest of the demand stays.
void set_items(Customer& customer, std::vector<Item> items);

// The id under which a table of distances knows the customer.
inline const std::string& site_of(const Customer& customer) {
  return customer.site.empty() ? customer.id : customer.site;
}

// Between two items of one product, only a class's conflict with itself applies: two drums of a toxic,
// flammable liquid may ride together. Under rules, items that name no product are one product if their
// classes and UN numbers are equal.
bool same_product(const Item& a, const Item& b, bool under_rules);

// A name for the product of an item that names none, such as "UN1230 3+6.1", so that other programs see what
// same_product does. Empty where being one product changes nothing.
std::string implied_product(const Instance& instance, const Item& item);

// Items share a hazard if every conflict treats them alike. Hazard 0 is that of items without a class.
struct Hazards {
  std::vector<std::int32_t> of_items{};  // Customer by customer.
  std::vector<Item> examples{};          // An item for each hazard.
};

Hazards hazards_of(const Instance& instance);

// The vehicle, units, classes and rules, for a smaller problem with goods of the same kinds.
Instance without_customers(const Instance& instance);

}  // namespace hazroute
