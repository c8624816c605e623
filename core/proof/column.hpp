// A route as the set partitioning problem sees it.
#pragma once

#include <bit>
#include <compare>
#include <cstdint>

#include "model/plan.hpp"
#include "model/random.hpp"

namespace hazroute::proof {

// A cost as a whole number, on the scale of rules/legs.hpp. Every bound is a sum of these, and so is exact.
using Amount = std::int64_t;
inline constexpr Amount beyond_any_cost = Amount{1} << 60;

class CustomerSet {
 public:
  static constexpr std::int32_t most = 128;

  CustomerSet() = default;

  // The depot is in no set.
  [[nodiscard]] bool has(CustomerIndex one) const {
    return one < most && ((one < 64 ? low_ >> one : high_ >> (one - 64)) & 1U) != 0;
  }
  [[nodiscard]] CustomerSet with(CustomerIndex one) const {
    constexpr std::uint64_t bit = 1;
    return one < 64 ? CustomerSet(low_ | bit << one, high_) : CustomerSet(low_, high_ | bit << (one - 64));
  }
  [[nodiscard]] bool holds(CustomerSet part) const {
    return ((part.low_ & ~low_) | (part.high_ & ~high_)) == 0;
  }
  [[nodiscard]] std::int32_t shared_with(CustomerSet other) const {
    return std::popcount(low_ & other.low_) + std::popcount(high_ & other.high_);
  }
  [[nodiscard]] std::uint64_t hash() const { return scatter(low_ ^ scatter(high_ + 1)); }
  friend auto operator<=>(const CustomerSet&, const CustomerSet&) = default;

 private:
  CustomerSet(std::uint64_t low, std::uint64_t high) : low_(low), high_(high) {}

  std::uint64_t low_ = 0;
  std::uint64_t high_ = 0;
};

inline CustomerSet set_of(const Tour& customers) {
  CustomerSet set;
  for (const CustomerIndex customer : customers) set = set.with(customer);
  return set;
}

struct Column {
  Tour customers{};
  TypeIndex type = 0;
  CustomerSet set{};
  Amount cost = 0;
};

}  // namespace hazroute::proof
