// Everything besides the instance that decides the path of a run, and the record that a plan keeps of it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/plan.hpp"
#include "run/settings.hpp"

namespace hazroute {

inline constexpr std::string_view solver_version = "1.0.0";

struct RunSpec {
  Settings settings{};
  std::uint32_t seed = 1;
  std::int32_t islands = 1;
  // Becomes the first member. It may be stale (customers missing, loads no longer valid): it is repaired.
  std::optional<Plan> start{};
  bool operator==(const RunSpec&) const = default;
};

// Limits only choose where a run stops. It always goes on until it has one plan.
struct RunLimits {
  std::optional<std::int64_t> work{};  // Per island.
  std::optional<double> seconds{};
  bool operator==(const RunLimits&) const = default;
};

// Where a run stops that has neither a limit nor a last generation: about three seconds.
inline constexpr std::int64_t default_work = 3'000'000;

struct RunRecord {
  std::string version{solver_version};
  RunSpec spec{};
  std::int64_t work = 0;             // Per island; a run limited to this gives the same plan.
  std::vector<std::string> flags{};  // The command-line words that changed the instance.
  bool operator==(const RunRecord&) const = default;
};

}  // namespace hazroute
