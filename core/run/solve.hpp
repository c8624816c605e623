// A whole run in one call, on one or more threads.
#pragma once

#include <functional>

#include "memetic/events.hpp"
#include "rules/problem.hpp"
#include "run/ledger.hpp"
#include "run/run_spec.hpp"

namespace hazroute {

struct RunProgress {
  double seconds = 0;
  std::int64_t work = 0;
  std::int32_t generation = 0;
  std::optional<Score> best{};
};

struct RunOptions {
  RunLimits limits{};
  std::int32_t threads = 1;  // WebAssembly has one; islands then take turns.
  // Called on the calling thread many times a second; returning false stops the run.
  std::function<bool(const RunProgress&)> keep_going{};
  Listener* listener = nullptr;  // Hears island 0.
};

struct RunResult {
  Plan plan{};  // Passed by the checker, but for the fleet limit when not feasible.
  Score score{};
  bool feasible = false;
  RunRecord record{};
  ChildCount children{};  // Of island 0.
};

// The work per island at which a run stops; the largest integer if only time or generations end it.
std::int64_t work_limit(const RunSpec& spec, const RunLimits& limits);

// Throws std::logic_error if the plan breaks any rule but the fleet limit.
RunResult checked_result(const Instance& instance, const BestFound& best, RunRecord record);

// Throws InputError if the instance cannot be solved, or not with these settings.
RunResult solve(const Problem& problem, const RunSpec& spec, const RunOptions& options = {});

}  // namespace hazroute
