// All items of an instance in one list, with what the packers ask about them most.
#pragma once

#include <span>
#include <vector>

#include "hazards/conflicts.hpp"
#include "model/instance.hpp"

namespace hazroute {

struct CargoItem {
  CustomerIndex customer = 0;
  std::int32_t item = 0;  // Within its customer.
  Length width{};
  Length length{};
  // Items that every conflict treats alike share a hazard; 0 stands for no class.
  std::int32_t hazard = 0;
  bool turnable = false;  // The instance and the item allow it, and it is no square.
};

class Cargo {
 public:
  explicit Cargo(const Instance& instance);

  // Customer by customer, in the order of the instance.
  [[nodiscard]] std::span<const CargoItem> items() const { return items_; }
  [[nodiscard]] std::int32_t first_item(CustomerIndex customer) const { return first_item_[customer]; }
  [[nodiscard]] std::span<const CargoItem> items_of(CustomerIndex customer) const {
    return items().subspan(first_item_[customer], first_item_[customer + 1] - first_item_[customer]);
  }

  [[nodiscard]] std::int32_t hazard_count() const { return hazard_count_; }
  [[nodiscard]] Separation between_hazards(std::int32_t a, std::int32_t b) const {
    return separations_[a * hazard_count_ + b];
  }
  // For two different items.
  [[nodiscard]] Separation between(const CargoItem& a, const CargoItem& b) const {
    return between_hazards(a.hazard, b.hazard);
  }
  [[nodiscard]] const ConflictTable& conflicts() const { return conflicts_; }

 private:
  ConflictTable conflicts_;
  std::vector<CargoItem> items_;
  std::vector<std::int32_t> first_item_;
  std::int32_t hazard_count_ = 0;
  std::vector<Separation> separations_;
};

}  // namespace hazroute
