// One run among many, reduced to its figures. Its settings, seed and work give the whole run again.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/instance.hpp"
#include "run/run_spec.hpp"

namespace hazroute {

struct Improvement {
  std::int64_t work = 0;
  double cost = 0;
  bool operator==(const Improvement&) const = default;
};

// A target may lie this share above the best cost of a study.
inline constexpr double widest_target = 0.1;

struct Outcome {
  double cost = 0;
  std::int32_t vehicles = 0;
  std::int32_t excess_vehicles = 0;
  std::int64_t work = 0;
  double seconds = 0;
  // The new bests that keep the fleet limit and could meet a target, in order.
  std::vector<Improvement> improvements{};
  std::string error{};  // If not empty, there is no plan and the rest means nothing.

  [[nodiscard]] bool feasible() const { return error.empty() && excess_vehicles == 0; }
  bool operator==(const Outcome&) const = default;
};

// The plan behind the figures has passed the checker. Throws InputError as `solve` does.
Outcome run_trial(const Instance& instance, const RunSpec& spec, std::optional<std::int64_t> work);

// Absent if the run never had a feasible plan of at most this cost.
std::optional<std::int64_t> work_to_target(const Outcome& outcome, double target);

// Two sums of the same legs may differ by this share, since their order does.
inline constexpr double cost_noise = 1e-9;

}  // namespace hazroute
