// Strong integer types, so that a weight is never added to a length and every platform agrees.
#pragma once

#include <compare>
#include <cstdint>

namespace hazroute {

template <typename Tag>
class Measure {
 public:
  constexpr Measure() = default;
  constexpr explicit Measure(std::int64_t raw) : raw_(raw) {}

  [[nodiscard]] constexpr std::int64_t raw() const { return raw_; }

  constexpr Measure& operator+=(Measure other) {
    raw_ += other.raw_;
    return *this;
  }
  constexpr Measure& operator-=(Measure other) {
    raw_ -= other.raw_;
    return *this;
  }
  friend constexpr Measure operator+(Measure a, Measure b) { return a += b; }
  friend constexpr Measure operator-(Measure a, Measure b) { return a -= b; }
  friend constexpr Measure operator-(Measure a) { return Measure(-a.raw_); }
  friend constexpr Measure operator*(Measure a, std::int64_t times) { return Measure(a.raw_ * times); }
  friend constexpr auto operator<=>(const Measure&, const Measure&) = default;

 private:
  std::int64_t raw_ = 0;
};

// A size or position on the floor, in thousandths of the instance's unit.
using Length = Measure<struct LengthTag>;
// A weight, in thousandths.
using Load = Measure<struct LoadTag>;
// A driven distance, scaled per instance; Problem::to_distance undoes the scale.
using Cost = Measure<struct CostTag>;

inline constexpr std::int64_t thousandths = 1000;

constexpr Length whole_length(std::int64_t units) { return Length(units * thousandths); }
constexpr Load whole_load(std::int64_t units) { return Load(units * thousandths); }
constexpr double to_units(Length length) { return static_cast<double>(length.raw()) / thousandths; }
constexpr double to_units(Load load) { return static_cast<double>(load.raw()) / thousandths; }

// An index into Instance::customers.
using CustomerIndex = std::int32_t;
// An index into Instance::vehicles.
using TypeIndex = std::int32_t;
// An index into Instance::classes.
using ClassIndex = std::int32_t;

// A container's size as a fixed-width integer: size_t is 32 bits in WebAssembly and 64 natively.
template <typename Container>
constexpr std::int32_t count_of(const Container& container) {
  return static_cast<std::int32_t>(container.size());
}

}  // namespace hazroute
