#include "hazards/cargo.hpp"

#include <algorithm>
#include <map>

namespace hazroute {

Cargo::Cargo(const Instance& instance) : conflicts_(instance) {
  std::vector<std::vector<ClassIndex>> hazards(1);
  std::map<std::vector<ClassIndex>, std::int32_t> hazard_of{{{}, 0}};
  for (CustomerIndex customer = 0; customer < count_of(instance.customers); ++customer) {
    first_item_.push_back(count_of(items_));
    std::int32_t number = 0;
    for (const Item& item : instance.customers[customer].items) {
      std::vector<ClassIndex> classes = item.classes;
      std::sort(classes.begin(), classes.end());
      const auto [entry, is_new] = hazard_of.emplace(classes, count_of(hazards));
      if (is_new) hazards.push_back(classes);
      const bool turnable = instance.rotation && item.rotatable && item.width != item.length;
      items_.push_back({customer, number++, item.width, item.length, entry->second, turnable});
    }
  }
  first_item_.push_back(count_of(items_));
  hazard_count_ = count_of(hazards);
  for (const auto& a : hazards) {
    for (const auto& b : hazards) separations_.push_back(conflicts_.between(a, b));
  }
}

}  // namespace hazroute
