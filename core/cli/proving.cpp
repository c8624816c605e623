#include "cli/proving.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "cli/interrupt.hpp"
#include "cli/progress.hpp"
#include "model/fleet.hpp"
#include "proof/proof_words.hpp"
#include "text/numbers.hpp"

namespace hazroute::cli {
namespace {

constexpr double share_for_search = 0.2;
constexpr double share_for_search_before_quick_bound = 0.95;
constexpr std::int64_t work_for_two_customers = 1500;

// Rounded down, so that it stays a bound.
std::string bound_text(const Proof& proof) {
  return fixed_text(std::floor(proof.lower_bound * 100) / 100, 2);
}

}  // namespace

RunLimits limits_before_proof(const Problem& problem, const RunSpec& spec, RunLimits limits) {
  const std::int64_t customers = problem.customer_count();
  const bool is_large = customers > most_customers_to_prove;
  if (!is_large && !limits.work && spec.settings.parameters.generations == 0)
    limits.work = std::min(work_for_two_customers * customers * customers, work_limit(spec, limits));
  if (limits.seconds) *limits.seconds *= is_large ? share_for_search_before_quick_bound : share_for_search;
  return limits;
}

Proof prove_result(const Problem& problem, RunResult& result, std::optional<double> seconds, bool quiet) {
  const auto began = std::chrono::steady_clock::now();
  ProgressLine line(!quiet);
  const auto keep_going = [&](const Proof& so_far, std::int64_t /*work*/) {
    const double spent = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    line.show(spent, [&] { return "proving: no plan costs less than " + bound_text(so_far); });
    return !interrupted() && (!seconds || spent < *seconds);
  };
  constexpr std::int64_t endless = std::int64_t{1} << 50;
  Proof proof = prove(problem, result.plan, {seconds ? endless : default_proof_work, keep_going});
  if (proof.better_plan) {
    result.plan = *proof.better_plan;
    result.score = {problem.fitness(result.plan), plan_cost(problem.instance(), result.plan),
                    count_of(result.plan.routes)};
    result.feasible = true;
  }
  return proof;
}

std::string proof_outcome(const Proof& proof, const RunResult& result) {
  if (proof.no_plan_exists) return "It is proved that no plan fits the fleet.";
  const std::string found = proof.better_plan ? "The proof found this plan. " : "";
  if (proof.optimal) return found + "It is proved optimal.";
  const std::string words = result.feasible ? optimality_words(proof, result.score.cost) : "";
  return found + "No valid plan costs less than " + bound_text(proof) +
         (words.empty() ? "." : ", so this one is " + words + ".");
}

}  // namespace hazroute::cli
