// "Why not together?": whether some customers can share a vehicle, and what stops them.
#pragma once

#include <cstdint>
#include <string>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

enum class Hindrance : std::uint8_t {
  none,
  weight,
  points,
  total_conflict,
  floor,
  safety_distance,
  unloading_order,
  access,
  hours,
  shift,
  distance
};

struct LoadAnswer {
  Hindrance hindrance = Hindrance::none;
  // A layout was found, or it is proved that there is none. Else it only says that none was found.
  bool proved = true;
  std::string headline{};  // "Proved impossible: too heavy"
  std::string detail{};    // Whole sentences, with the figures.
  // Without a hindrance, a valid load. With safety_distance or unloading_order, a load that keeps every rule
  // but that one. Else it has no placements.
  Route route{};
  bool operator==(const LoadAnswer&) const = default;
};

// With several types of vehicle, the answer is for the first that takes them, or else for the one that comes
// nearest. `work`, in the unit of `--work`, is spent up to three times for each. The answer is a pure
// function of the arguments.
LoadAnswer why_not_together(const Instance& instance, const Tour& customers, std::int64_t work = 300'000);

}  // namespace hazroute
