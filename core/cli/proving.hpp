// `solve --prove`: the search and the proof share one time limit.
#pragma once

#include <optional>
#include <string>

#include "proof/prove.hpp"
#include "run/solve.hpp"

namespace hazroute::cli {

// The search's part of these limits. It only has to come near the optimum, as the proof can find the rest.
RunLimits limits_before_proof(const Problem& problem, const RunSpec& spec, RunLimits limits);

// Without `seconds` it stops after the default work. A better plan takes the place of the result's.
Proof prove_result(const Problem& problem, RunResult& result, std::optional<double> seconds, bool quiet);

// Whole sentences.
std::string proof_outcome(const Proof& proof, const RunResult& result);

}  // namespace hazroute::cli
