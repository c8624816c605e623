// How far from optimal a plan is at most. docs/proofs.md has the method.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "model/plan.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// A larger instance gets only a quick bound.
inline constexpr std::int32_t most_customers_to_prove = 128;
// "Optimal" means that no plan is cheaper by this share.
inline constexpr double optimality_tolerance = 1e-6;
// Where a proof stops that has no other limit: about ten seconds on a fast core.
inline constexpr std::int64_t default_proof_work = 10'000'000;

struct Proof {
  double lower_bound = 0;  // No valid plan costs less.
  bool optimal = false;    // The better plan, or else the one given, is valid and costs that.
  bool no_plan_exists = false;
  std::optional<Plan> better_plan{};  // Passed by the checker.
};

// For a valid plan of this cost.
inline bool proves_optimal(const Proof& proof, double cost) {
  return cost <= proof.lower_bound * (1 + optimality_tolerance);
}

struct ProofOptions {
  std::int64_t work = default_proof_work;
  // Called every few milliseconds with the proof so far and the work done; returning false stops it.
  std::function<bool(const Proof&, std::int64_t)> keep_going{};
};

// The plan need not be valid, but all its indices must exist. The result is a pure function of the arguments,
// unless `keep_going` ends it.
Proof prove(const Problem& problem, const Plan& plan, const ProofOptions& options = {});

}  // namespace hazroute
