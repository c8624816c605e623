// Sixteen-byte vectors, and the few operations on them that need an instruction set's own name.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace hazroute::lanes {

using Bytes = std::int8_t __attribute__((vector_size(16)));
using Shorts = std::int16_t __attribute__((vector_size(16)));
using Words = std::int32_t __attribute__((vector_size(16)));
using Halves = std::uint64_t __attribute__((vector_size(16)));

template <std::size_t lane_bytes>
struct VectorOf;
template <>
struct VectorOf<1> {
  using Type = Bytes;
};
template <>
struct VectorOf<2> {
  using Type = Shorts;
};
template <>
struct VectorOf<4> {
  using Type = Words;
};
template <typename Lane>
using Vector = typename VectorOf<sizeof(Lane)>::Type;

template <typename To, typename From>
To same_bits(From from) {
  static_assert(sizeof(To) == sizeof(From));
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

template <typename Lane>
Vector<Lane> load(const Lane* first) {
  Vector<Lane> vector;
  std::memcpy(&vector, first, sizeof vector);
  return vector;
}

// One bit for each byte of a comparison's result.
inline std::uint32_t bits_of(Bytes truth) {
#if defined(__wasm_simd128__)
  return wasm_i8x16_bitmask(same_bits<v128_t>(truth));
#elif defined(__SSE2__)
  return _mm_movemask_epi8(same_bits<__m128i>(truth));
#else
  const Halves ones = same_bits<Halves>(truth) & 0x0101010101010101ULL;
  const Halves gathered = (ones * 0x0102040810204080ULL) >> 56U;
  return static_cast<std::uint32_t>(gathered[0] | gathered[1] << 8U);
#endif
}

// One bit for each lane of two comparisons' results.
inline std::uint32_t bits_of(Shorts low, Shorts high) {
#if defined(__wasm_simd128__)
  return wasm_i8x16_bitmask(wasm_i8x16_narrow_i16x8(same_bits<v128_t>(low), same_bits<v128_t>(high)));
#elif defined(__SSE2__)
  return _mm_movemask_epi8(_mm_packs_epi16(same_bits<__m128i>(low), same_bits<__m128i>(high)));
#else
  Bytes both{};
  for (int lane = 0; lane < 8; ++lane) {
    both[lane] = static_cast<std::int8_t>(low[lane]);
    both[lane + 8] = static_cast<std::int8_t>(high[lane]);
  }
  return bits_of(both);
#endif
}

template <typename V>
V least(V a, V b) {
  return a < b ? a : b;
}
template <typename V>
V greatest(V a, V b) {
  return a > b ? a : b;
}

// Adds lanes as unsigned numbers, eight bytes at a time. A sum past the lane's range is wrong, but the same
// on every machine.
template <typename Lane>
class Total {
 public:
  void add(Vector<Lane> vector) { sum_ += same_bits<Halves>(vector); }
  [[nodiscard]] std::int32_t value() const {
    constexpr std::uint64_t ones = sizeof(Lane) == 1 ? 0x0101010101010101ULL : 0x0001000100010001ULL;
    return static_cast<std::int32_t>(((sum_[0] + sum_[1]) * ones) >> (64 - 8 * sizeof(Lane)));
  }

 private:
  Halves sum_{};
};

}  // namespace hazroute::lanes
