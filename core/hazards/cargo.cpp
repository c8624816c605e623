#include "hazards/cargo.hpp"

#include "model/goods.hpp"

namespace hazroute {

Cargo::Cargo(const Instance& instance) : conflicts_(instance) {
  const Hazards hazards = hazards_of(instance);
  for (CustomerIndex customer = 0; customer < count_of(instance.customers); ++customer) {
    first_item_.push_back(count_of(items_));
    std::int32_t number = 0;
    for (const Item& item : instance.customers[customer].items) {
      const bool turnable = instance.rotation && item.rotatable && item.width != item.length;
      items_.push_back(
          {customer, number++, item.width, item.length, hazards.of_items[items_.size()], turnable});
    }
  }
  first_item_.push_back(count_of(items_));
  hazard_count_ = count_of(hazards.examples);
  for (const Item& a : hazards.examples) {
    for (const Item& b : hazards.examples) separations_.push_back(conflicts_.between(a, b));
  }
}

}  // namespace hazroute
