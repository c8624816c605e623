// The points of ADR 1.1.3.6. A vehicle within 1,000 is exempt from placards, the driver's certificate and
// some more of ADR, but never from segregation.
#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "model/instance.hpp"

namespace hazroute {

// In thousandths.
using Points = Measure<struct PointsTag>;

constexpr Points whole_points(std::int64_t points) { return Points(points * thousandths); }
std::string to_text(Points points);

inline constexpr std::int32_t adr_points_limit = 1000;

struct PointCount {
  Points points{};
  std::int32_t never_exempt = 0;  // Items of transport category 0.
  std::int32_t uncounted = 0;     // Dangerous items that lack a category or a quantity. Nothing is guessed.
  bool operator==(const PointCount&) const = default;

  PointCount& operator+=(const PointCount& other) {
    points += other.points;
    never_exempt += other.never_exempt;
    uncounted += other.uncounted;
    return *this;
  }
};

// An item is dangerous if it has a UN number, a quantity, or a class that is neither food nor read as
// neutral.
PointCount points_of(const Instance& instance, const Item& item);
PointCount points_of(const Instance& instance, const Customer& customer);
// Customers that the instance lacks count for nothing.
PointCount points_of(const Instance& instance, std::span<const CustomerIndex> customers);

inline bool within(const PointCount& count, std::int32_t max_points) {
  return count.never_exempt == 0 && count.uncounted == 0 && count.points <= whole_points(max_points);
}

// Whether points are worth showing: they are limited, or some item has a transport category.
bool counts_points(const Instance& instance);

}  // namespace hazroute
