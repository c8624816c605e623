// The plan checker: plain, slow and obviously right. It shares no geometry with the packers.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

enum class ViolationKind : std::uint8_t {
  unknown_customer,
  customer_missing,
  customer_repeated,
  too_many_vehicles,
  over_capacity,
  item_missing,
  item_repeated,
  foreign_item,
  outside_floor,
  not_rotatable,
  overlap,
  too_close,
  total_conflict,
  blocks_door,
  wrong_cost,
  over_points,
  unknown_vehicle,
  wrong_vehicle,
  too_late,
  over_shift,
  too_far,
};

struct Violation {
  ViolationKind kind{};
  std::string message{};  // Whole, with the vehicle and the customers named.
  std::optional<std::int32_t> route{};
  std::vector<CustomerIndex> customers{};
  std::vector<std::int32_t> placements{};  // Indices into the route's placements.
};

// A heap of items has as many violations as pairs. The list ends at this many, and says so.
inline constexpr std::int32_t most_violations = 100'000;

// Takes any plan, indices out of range included. Empty when the plan is valid.
std::vector<Violation> check_plan(const Instance& instance, const Plan& plan);

// Whether there are violations, and all are of the fleet's size.
bool only_lacks_vehicles(std::span<const Violation> violations);

// Every rule that concerns one vehicle; `number` is its index in the plan.
std::vector<Violation> check_route(const Instance& instance, const Route& route, std::int32_t number);

}  // namespace hazroute
