// What the conflicts of an instance demand of two classes or two items.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

// All that apply: the author's own, then those that follow from the rules.
std::vector<Conflict> conflicts_of(const Instance& instance);

// Stores what follows from the rules as the author's own conflicts and products, and drops the rules. The
// same plans are valid before and after.
void detach_rules(Instance& instance);

struct Separation {
  bool total = false;  // Never in the same vehicle.
  Length gap{};        // Else the least distance between the edges, along x or along y.
  bool operator==(const Separation&) const = default;
};

inline bool is_conflict(Separation separation) { return separation.total || separation.gap > Length(); }

class ConflictTable {
 public:
  explicit ConflictTable(const Instance& instance);

  [[nodiscard]] Separation between(ClassIndex a, ClassIndex b) const { return cells_[a * size_ + b]; }
  // The strictest rule over all pairs of their classes that count (same_product in model/goods.hpp).
  [[nodiscard]] Separation between(const Item& a, const Item& b) const;
  // The class of each that this rule comes from; absent if the two do not conflict.
  [[nodiscard]] std::optional<std::pair<ClassIndex, ClassIndex>> deciding_classes(const Item& a,
                                                                                  const Item& b) const;

 private:
  std::int32_t size_;
  bool under_rules_;
  std::vector<Separation> cells_;
};

}  // namespace hazroute
