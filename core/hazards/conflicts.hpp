// What the conflicts of an instance demand of two classes or two items.
#pragma once

#include <span>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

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
  // For two items: the strictest rule over all pairs of their classes.
  [[nodiscard]] Separation between(std::span<const ClassIndex> a, std::span<const ClassIndex> b) const;

 private:
  std::int32_t size_;
  std::vector<Separation> cells_;
};

}  // namespace hazroute
