// The largest inputs that hazroute takes. They keep all integer arithmetic in range and memory bounded.
#pragma once

#include <cstdint>

#include "model/units.hpp"

namespace hazroute::limits {

inline constexpr std::int32_t customers = 5000;
inline constexpr std::int32_t items = 50000;
inline constexpr std::int32_t classes = 1000;
inline constexpr std::int32_t classes_per_item = 16;
// Different combinations of classes among the items. A product with several classes is one of its own.
inline constexpr std::int32_t class_combinations = 2000;
// A position, a size and a gap of this length still add up within 32 bits.
inline constexpr Length length = whole_length(500'000);
inline constexpr Load load = whole_load(1'000'000'000'000);
// Of one item, in litres or kilograms; the points of all items then add up within 64 bits.
inline constexpr Load net_quantity = whole_load(1'000'000'000);
// For coordinates and the entries of a distance matrix.
inline constexpr double coordinate = 1e12;
inline constexpr std::int32_t vehicle_types = 64;
// For times of day, durations and shifts. A sum of them is then exact to a millionth of a minute.
inline constexpr double minutes = 1e7;
// For a vehicle's fixed cost, and its cost for a unit of distance.
inline constexpr double price = 1e12;
inline constexpr std::int32_t population = 1000;
inline constexpr std::int32_t islands = 64;
inline constexpr std::int64_t file_bytes = std::int64_t{64} << 20;
// Unpacked.
inline constexpr std::int64_t link_bytes = std::int64_t{64} << 20;
inline constexpr std::int32_t nesting = 64;

}  // namespace hazroute::limits
