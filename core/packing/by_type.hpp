// The packer for each type of vehicle. Types with equal floors share one.
#pragma once

#include <utility>
#include <vector>

#include "packing/packer.hpp"

namespace hazroute {

// It owns none of them.
template <typename Kind>
class ByType {
 public:
  ByType() = default;
  // For an instance with one type.
  ByType(Kind& only) : packers_{&only} {}
  explicit ByType(std::vector<Kind*> packers) : packers_(std::move(packers)) {}
  template <typename Derived>
  ByType(const ByType<Derived>& other) : packers_(other.all().begin(), other.all().end()) {}

  Kind& operator[](TypeIndex type) const { return *packers_[type]; }
  [[nodiscard]] const std::vector<Kind*>& all() const { return packers_; }
  [[nodiscard]] bool share_a_floor(TypeIndex a, TypeIndex b) const { return packers_[a] == packers_[b]; }

 private:
  std::vector<Kind*> packers_;
};

using Packers = ByType<Packer>;

}  // namespace hazroute
