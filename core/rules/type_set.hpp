// Some of an instance's types of vehicle, one bit for each.
#pragma once

#include <bit>
#include <cstdint>

#include "model/units.hpp"

namespace hazroute {

class TypeSet {
 public:
  class Iterator {
   public:
    explicit Iterator(std::uint64_t rest) : rest_(rest) {}
    TypeIndex operator*() const { return std::countr_zero(rest_); }
    void operator++() { rest_ &= rest_ - 1; }
    bool operator==(const Iterator&) const = default;

   private:
    std::uint64_t rest_;
  };

  constexpr TypeSet() = default;
  static constexpr TypeSet only(TypeIndex type) { return TypeSet(std::uint64_t{1} << type); }
  // Also the types that the instance lacks, so it is only for taking a part of.
  static constexpr TypeSet any() { return TypeSet(~std::uint64_t{0}); }

  [[nodiscard]] bool empty() const { return bits_ == 0; }
  [[nodiscard]] std::int32_t size() const { return std::popcount(bits_); }
  [[nodiscard]] bool has(TypeIndex type) const { return (bits_ >> type & 1U) != 0; }
  [[nodiscard]] TypeSet without(TypeIndex type) const { return TypeSet(bits_ & ~only(type).bits_); }
  [[nodiscard]] TypeSet with(TypeIndex type) const { return TypeSet(bits_ | only(type).bits_); }
  friend TypeSet operator&(TypeSet a, TypeSet b) { return TypeSet(a.bits_ & b.bits_); }

  [[nodiscard]] Iterator begin() const { return Iterator(bits_); }
  [[nodiscard]] static Iterator end() { return Iterator(0); }

 private:
  constexpr explicit TypeSet(std::uint64_t bits) : bits_(bits) {}

  std::uint64_t bits_ = 0;
};

}  // namespace hazroute
