#include "hazards/conflicts.hpp"

#include <algorithm>

#include "hazards/derive.hpp"
#include "model/goods.hpp"

namespace hazroute {
namespace {

Separation stricter(Separation a, Separation b) { return {a.total || b.total, std::max(a.gap, b.gap)}; }

}  // namespace

std::vector<Conflict> conflicts_of(const Instance& instance) {
  std::vector<Conflict> conflicts = instance.conflicts;
  for (Conflict& derived : derived_conflicts(instance)) conflicts.push_back(std::move(derived));
  return conflicts;
}

void detach_rules(Instance& instance) {
  instance.conflicts = conflicts_of(instance);
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) {
      if (item.product.empty()) item.product = implied_product(instance, item);
    }
  }
  instance.rules.reset();
  instance.readings.clear();
}

ConflictTable::ConflictTable(const Instance& instance)
    : size_(count_of(instance.classes)),
      under_rules_(instance.rules.has_value()),
      cells_(instance.classes.size() * instance.classes.size()) {
  for (const Conflict& conflict : conflicts_of(instance)) {
    const Length gap = conflict.distance.value_or(instance.safety_distance.value_or(Length()));
    const Separation rule =
        conflict.kind == ConflictKind::total ? Separation{true, {}} : Separation{false, gap};
    Separation& cell = cells_[conflict.first * size_ + conflict.second];
    cell = stricter(cell, rule);
    cells_[conflict.second * size_ + conflict.first] = cell;
  }
}

Separation ConflictTable::between(const Item& a, const Item& b) const {
  const bool one_product = same_product(a, b, under_rules_);
  Separation strictest;
  for (const ClassIndex first : a.classes) {
    for (const ClassIndex second : b.classes) {
      if (!one_product || first == second) strictest = stricter(strictest, between(first, second));
    }
  }
  return strictest;
}

std::optional<std::pair<ClassIndex, ClassIndex>> ConflictTable::deciding_classes(const Item& a,
                                                                                 const Item& b) const {
  const Separation rule = between(a, b);
  if (!is_conflict(rule)) return std::nullopt;
  const bool one_product = same_product(a, b, under_rules_);
  for (const ClassIndex first : a.classes) {
    for (const ClassIndex second : b.classes) {
      if (one_product && first != second) continue;
      const Separation own = between(first, second);
      if (rule.total ? own.total : own.gap == rule.gap) return std::pair(first, second);
    }
  }
  return std::nullopt;
}

}  // namespace hazroute
