// The project's own random numbers: the standard library's distributions differ between compilers.
#pragma once

#include <cstdint>
#include <utility>

#include "model/units.hpp"

namespace hazroute {

// Scatters the bits of a number; the output function of SplitMix64 (Steele, Lea and Flood 2014).
constexpr std::uint64_t scatter(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9ULL;
  bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebULL;
  return bits ^ (bits >> 31U);
}

class Random {
 public:
  // Different streams of one seed are unrelated: each island has its own.
  explicit Random(std::uint32_t seed, std::uint32_t stream = 0)
      : state_(scatter((std::uint64_t{stream} << 32U) | seed)) {}

  std::uint64_t bits() { return scatter(state_ += 0x9e3779b97f4a7c15ULL); }

  // From 0 to bound − 1.
  std::int32_t below(std::int32_t bound) {
    return static_cast<std::int32_t>(((bits() >> 32U) * static_cast<std::uint32_t>(bound)) >> 32U);
  }
  // Both ends included.
  std::int32_t between(std::int32_t low, std::int32_t high) { return low + below(high - low + 1); }
  // Strictly between 0 and 1.
  double fraction() {
    return (static_cast<double>(static_cast<std::int64_t>(bits() >> 12U)) + 0.5) * 0x1p-52;
  }
  bool chance(double probability) { return fraction() < probability; }

  template <typename Container>
  void shuffle(Container& values) {
    for (std::int32_t i = count_of(values) - 1; i > 0; --i) std::swap(values[i], values[below(i + 1)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace hazroute
