// The parts and numbers of the memetic loop. The defaults are the paper's; run/settings.hpp names them.
#pragma once

#include <cstdint>

namespace hazroute {

// The first members: one by savings and the others from random tours; all from random tours; or one by
// savings and the others from walks.
enum class StartKind : std::uint8_t { savings, random, walks };
enum class CrossoverKind : std::uint8_t { order, route_exchange };
enum class SplitKind : std::uint8_t { cutting, packing_aware };
enum class ImprovementKind : std::uint8_t { local_search, ruin_recreate };
enum class AdmissionKind : std::uint8_t { threshold, crowding };
enum class PackerKind : std::uint8_t { shelf, strong };

struct Parameters {
  StartKind start = StartKind::savings;
  CrossoverKind crossover = CrossoverKind::order;
  SplitKind split = SplitKind::cutting;
  ImprovementKind improvement = ImprovementKind::local_search;
  PackerKind packer = PackerKind::shelf;
  bool route_pool = false;  // Only with ruin and recreate.

  std::int32_t generations = 20;  // NG; 0 for no end.
  std::int32_t population = 20;   // NP, and the number of children in a generation.
  double local_search_rate = 1;   // α
  bool improve_start = false;     // Whether the first members pass through the improvement step too.

  bool population_management = true;  // Off: every child enters, copies included, and Δ stays as it is.
  AdmissionKind admission = AdmissionKind::threshold;
  std::int32_t delta_start = 0;
  std::int32_t delta_patience = 5;  // M

  bool relocate = true;
  bool exchange = true;
  bool two_opt = true;

  bool operator==(const Parameters&) const = default;
};

// A single chain has no others to keep a distance from.
inline bool manages_population(const Parameters& parameters) {
  return parameters.population_management && parameters.population > 1;
}

// Whether a child within Δ of a member competes with it, and is not simply rejected.
inline bool crowds(const Parameters& parameters) {
  return manages_population(parameters) && parameters.admission == AdmissionKind::crowding;
}

}  // namespace hazroute
