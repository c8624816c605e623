#include "check/floor_check.hpp"

#include <algorithm>

#include "model/decimal.hpp"
#include "model/fleet.hpp"

namespace hazroute::check {
namespace {

struct Standing {
  Loaded loaded{};
  const Placement* placement = nullptr;
  const Item* item = nullptr;
  Length left{};
  Length right{};
  Length front{};
  Length back{};  // Towards the door.
};

Standing stand(const Instance& instance, const Route& route, Loaded loaded) {
  const Placement& at = route.placements[loaded.placement];
  const Item& item = instance.customers[at.customer].items[at.item];
  const Length across = at.rotated ? item.length : item.width;
  const Length along = at.rotated ? item.width : item.length;
  return {loaded, &at, &item, at.x, at.x + across, at.y, at.y + along};
}

// Negative where the two overlap in that direction.
Length gap_across(const Standing& a, const Standing& b) {
  return std::max(a.left - b.right, b.left - a.right);
}
Length gap_along(const Standing& a, const Standing& b) {
  return std::max(a.front - b.back, b.front - a.back);
}

class FloorCheck {
 public:
  FloorCheck(const Instance& instance, const Vehicle& vehicle, const ConflictTable& conflicts,
             std::int32_t number, Findings& findings)
      : instance_(instance), vehicle_(vehicle), conflicts_(conflicts), number_(number), findings_(findings) {}

  void check_item(const Standing& a) {
    if (a.placement->rotated && !(instance_.rotation && a.item->rotatable)) {
      report(ViolationKind::not_rotatable, {&a},
             name(a) + " is turned, but " +
                 (instance_.rotation ? "it is not rotatable" : "the instance allows no rotation"));
    }
    if (a.left < Length() || a.front < Length() || a.right > vehicle_.width || a.back > vehicle_.length) {
      report(ViolationKind::outside_floor, {&a},
             name(a) + " is outside the floor of " + to_text(vehicle_.width) + " × " + size(vehicle_.length) +
                 ": it covers x " + to_text(a.left) + " to " + to_text(a.right) + " and y " +
                 to_text(a.front) + " to " + to_text(a.back));
    }
  }

  void check_pair(const Standing& a, const Standing& b) {
    const bool both_classed = !a.item->classes.empty() && !b.item->classes.empty();
    // Most pairs of a large load.
    if (!both_classed && gap_across(a, b) >= Length()) return;
    const Length gap = std::max(gap_across(a, b), gap_along(a, b));
    const Separation rule = conflicts_.between(*a.item, *b.item);
    if (gap < Length()) report(ViolationKind::overlap, {&a, &b}, name(a) + " overlaps " + name(b));
    if (rule.total) {
      report(ViolationKind::total_conflict, {&a, &b},
             name(a) + " and " + name(b) + " may not share a vehicle: " + classes(a, b) +
                 " are in total conflict");
    } else if (gap >= Length() && gap < rule.gap) {
      report(ViolationKind::too_close, {&a, &b},
             name(a) + " and " + name(b) + " are only " + size(gap) + " apart: " + classes(a, b) + " need " +
                 size(rule.gap));
    }
    if (instance_.unloading_order) {
      check_way_to_door(a, b);
      check_way_to_door(b, a);
    }
  }

 private:
  void check_way_to_door(const Standing& item, const Standing& other) {
    const bool delivery = instance_.service == Service::delivery;
    const bool on_board_then =
        delivery ? other.loaded.stop > item.loaded.stop : other.loaded.stop < item.loaded.stop;
    if (!on_board_then || gap_across(item, other) >= Length() || other.front < item.back) return;
    report(ViolationKind::blocks_door, {&other, &item},
           name(other) + " blocks " + name(item) + " from the door: it is " +
               (delivery ? "delivered later" : "collected earlier"));
  }

  [[nodiscard]] std::string name(const Standing& a) const {
    return item_words(instance_, a.placement->customer, a.placement->item);
  }

  [[nodiscard]] std::string size(Length length) const {
    return to_text(length) + (instance_.unit.empty() ? "" : " " + instance_.unit);
  }

  [[nodiscard]] std::string classes(const Standing& a, const Standing& b) const {
    const auto pair = conflicts_.deciding_classes(*a.item, *b.item);
    if (!pair) return "their classes";
    return "classes " + in_quotes(instance_.classes[pair->first]) + " and " +
           in_quotes(instance_.classes[pair->second]);
  }

  void report(ViolationKind kind, std::initializer_list<const Standing*> items, const std::string& text) {
    Violation violation{kind, vehicle_words(number_) + ": " + text + ".", number_, {}, {}};
    for (const Standing* item : items) {
      if (violation.customers.empty() || violation.customers.back() != item->placement->customer) {
        violation.customers.push_back(item->placement->customer);
      }
      violation.placements.push_back(item->loaded.placement);
    }
    findings_.add(std::move(violation));
  }

  const Instance& instance_;
  const Vehicle& vehicle_;
  const ConflictTable& conflicts_;
  std::int32_t number_;
  Findings& findings_;
};

}  // namespace

void check_floor(const Instance& instance, const ConflictTable& conflicts, const Route& route,
                 std::int32_t number, const std::vector<Loaded>& loaded, Findings& findings) {
  std::vector<Standing> items;
  items.reserve(loaded.size());
  for (const Loaded& one : loaded) items.push_back(stand(instance, route, one));
  FloorCheck floor(instance, vehicle_of(instance, route), conflicts, number, findings);
  for (const Standing& item : items) floor.check_item(item);
  for (std::size_t a = 0; a < items.size() && !findings.full(); ++a) {
    for (std::size_t b = a + 1; b < items.size(); ++b) floor.check_pair(items[a], items[b]);
  }
}

}  // namespace hazroute::check
