// Seeded random instances, and random hazard classes on an existing one. The same on every platform.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "model/instance.hpp"

namespace hazroute {

// The defaults are our reading of the paper's section 4.
struct HazardRecipe {
  std::uint32_t seed = 1;
  std::int32_t classes = 5;
  std::int32_t partial_conflicts = 4;  // Pairs of different classes.
  std::int32_t total_conflicts = 0;
  std::optional<Length> safety_distance{};  // Absent: a fifth of the floor's shorter side, so 4 on 40 × 20.
  bool operator==(const HazardRecipe&) const = default;
};

// Replaces the classes and conflicts, and draws a class for each item. A customer is redrawn until it can be
// loaded alone. Throws InputError, for an instance without items among others.
Instance with_hazard_classes(Instance instance, const HazardRecipe& recipe);

// As Uchoa et al. (2017) vary them, on a square of side 100.
enum class DepotPosition : std::uint8_t { central, corner, random };
enum class Clustering : std::uint8_t { random, clustered, mixed };

inline constexpr std::array<std::string_view, 3> depot_position_names{"central", "corner", "random"};
inline constexpr std::array<std::string_view, 3> clustering_names{"random", "clustered", "mixed"};

struct InstanceRecipe {
  std::uint32_t seed = 1;
  std::int32_t customers = 25;
  std::int32_t max_items = 3;  // Each customer has from 1 to this many; 0 gives a plain CVRP.
  Length floor_width = whole_length(20);
  Length floor_length = whole_length(40);
  Load capacity = whole_load(100);
  DepotPosition depot = DepotPosition::central;
  Clustering clustering = Clustering::random;
  // 1 to 5: numbers and sizes of items as in Iori et al. (2007), in place of `max_items`.
  std::optional<std::int32_t> item_class{};
  bool operator==(const InstanceRecipe&) const = default;
};

// Without classes, with an unlimited fleet. Every customer can be loaded alone. Throws InputError.
Instance generate_instance(const InstanceRecipe& recipe);

}  // namespace hazroute
