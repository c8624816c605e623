#include "hazards/conflicts.hpp"

#include <algorithm>

namespace hazroute {
namespace {

Separation stricter(Separation a, Separation b) { return {a.total || b.total, std::max(a.gap, b.gap)}; }

}  // namespace

ConflictTable::ConflictTable(const Instance& instance)
    : size_(count_of(instance.classes)), cells_(instance.classes.size() * instance.classes.size()) {
  for (const Conflict& conflict : instance.conflicts) {
    const Length gap = conflict.distance.value_or(instance.safety_distance.value_or(Length()));
    const Separation rule =
        conflict.kind == ConflictKind::total ? Separation{true, {}} : Separation{false, gap};
    Separation& cell = cells_[conflict.first * size_ + conflict.second];
    cell = stricter(cell, rule);
    cells_[conflict.second * size_ + conflict.first] = cell;
  }
}

Separation ConflictTable::between(std::span<const ClassIndex> a, std::span<const ClassIndex> b) const {
  Separation strictest;
  for (const ClassIndex first : a) {
    for (const ClassIndex second : b) strictest = stricter(strictest, between(first, second));
  }
  return strictest;
}

}  // namespace hazroute
