// A rectangle on the floor, as plain data.
#pragma once

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

struct Box {
  Length x{};
  Length y{};
  Length width{};
  Length length{};
  bool operator==(const Box&) const = default;
};

inline const Item& item_of(const Instance& instance, const Placement& placement) {
  return instance.customers[placement.customer].items[placement.item];
}

inline Box box_of(const Instance& instance, const Placement& placement) {
  const Item& item = item_of(instance, placement);
  return {placement.x, placement.y, placement.rotated ? item.length : item.width,
          placement.rotated ? item.width : item.length};
}

}  // namespace hazroute
