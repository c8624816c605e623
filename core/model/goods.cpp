#include "model/goods.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "model/limits.hpp"

namespace hazroute {
namespace {

// The named products within which same_product can lift a conflict.
std::set<std::string> products_of_several_classes(const Instance& instance) {
  std::map<std::string, ClassIndex> first_class;
  std::set<std::string> products;
  for (const Customer& customer : instance.customers) {
    for (const Item& item : customer.items) {
      if (item.product.empty()) continue;
      for (const ClassIndex own : item.classes) {
        if (first_class.try_emplace(item.product, own).first->second != own) products.insert(item.product);
      }
    }
  }
  return products;
}

}  // namespace

Load items_weight(const Customer& customer) {
  Load weight;
  for (const Item& item : customer.items) {
    weight = std::min(weight + item.weight.value_or(Load()), limits::load + Load(1));
  }
  return weight;
}

void set_items(Customer& customer, std::vector<Item> items) {
  customer.demand -= items_weight(customer);
  customer.items = std::move(items);
  customer.demand += items_weight(customer);
}

bool same_product(const Item& a, const Item& b, bool under_rules) {
  if (!a.product.empty() || !b.product.empty()) return a.product == b.product;
  return under_rules && a.classes == b.classes && a.un_number == b.un_number;
}

std::string implied_product(const Instance& instance, const Item& item) {
  if (!instance.rules || item.classes.size() < 2) return "";
  std::string name = item.un_number.empty() ? "" : item.un_number + " ";
  for (const ClassIndex& own : item.classes) {
    name += (&own == item.classes.data() ? "" : "+") + instance.classes[own];
  }
  return name;
}

Hazards hazards_of(const Instance& instance) {
  const std::set<std::string> mixed = products_of_several_classes(instance);
  Hazards hazards{.examples = std::vector<Item>(1)};
  std::map<std::pair<std::vector<ClassIndex>, std::string>, std::int32_t> numbers{{{}, 0}};
  for (const Customer& customer : instance.customers) {
    for (const Item& item : customer.items) {
      std::vector<ClassIndex> classes = item.classes;
      std::sort(classes.begin(), classes.end());
      std::string product;
      if (item.product.empty()) {
        product = implied_product(instance, item);
      } else if (!classes.empty() && mixed.contains(item.product)) {
        product = "named " + item.product;
      }
      const auto [entry, is_new] =
          numbers.try_emplace({std::move(classes), std::move(product)}, count_of(hazards.examples));
      if (is_new) hazards.examples.push_back(item);
      hazards.of_items.push_back(entry->second);
    }
  }
  return hazards;
}

Instance without_customers(const Instance& instance) {
  return {.name = instance.name,
          .unit = instance.unit,
          .shown_unit = instance.shown_unit,
          .weight_unit = instance.weight_unit,
          .vehicles = instance.vehicles,
          .classes = instance.classes,
          .safety_distance = instance.safety_distance,
          .conflicts = instance.conflicts,
          .rules = instance.rules,
          .readings = instance.readings,
          .rotation = instance.rotation};
}

}  // namespace hazroute
