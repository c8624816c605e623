#include "support/goods.hpp"

#include <stdexcept>

#include "hazards/written_class.hpp"
#include "io/apply_rules.hpp"
#include "model/goods.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {

Rules preset(std::string_view id) {
  for (const Rules& rules : rule_presets()) {
    if (rules.id == id) return rules;
  }
  throw std::logic_error("no such preset");
}

Instance drums(const std::vector<std::string>& cells) {
  std::vector<Item> items;
  for (ClassIndex index = 0; index < count_of(cells); ++index) items.push_back(sized(60, 60, {index}));
  Instance instance = floor_with(240, 600, items);
  instance.classes = cells;
  instance.unit = "cm";
  split_class_cells(instance);
  return instance;
}

Instance detailed_round() {
  Instance instance = drums({"3 (6.1)", "8", "5.1", "2.3", "food"});
  instance.weight_unit = "kg";
  instance.distance_unit = "mi";
  instance.depot.name = "North yard";
  instance.vehicles.front().capacity = whole_load(3500);
  instance.vehicles.front().max_points = 1000;
  for (Customer& customer : instance.customers) {
    Item item = customer.items[0];
    item.weight = Load(220'500);
    item.transport_category = 3;
    item.net_quantity = whole_load(200);
    customer.demand = Load();
    set_items(customer, {item, item});
  }
  for (Item& item : instance.customers[0].items) item.un_number = "UN1230";
  instance.customers[1].items[0].product = "Caustic soda";
  instance.customers[2].site = "Pool supplies";
  instance = apply_rules(instance, preset("us-highway"), {{"2.3", {"2.3B"}}}).instance;
  // Classes are sorted by name: 2.3, 3, 5.1, 6.1, 8, food.
  instance.conflicts = {{4, 5, ConflictKind::partial, whole_length(50)}};
  return instance;
}

}  // namespace hazroute::test
