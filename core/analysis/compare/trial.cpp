#include "analysis/compare/trial.hpp"

#include <chrono>
#include <utility>

#include "run/solve.hpp"

namespace hazroute {
namespace {

class Improvements final : public Listener {
 public:
  void on_event(Event event) override {
    const auto* best = std::get_if<BestFound>(&event.what);
    if (best != nullptr && best->score.fitness.excess_vehicles == 0) {
      all.push_back({event.work, best->score.cost});
    }
  }

  std::vector<Improvement> all;
};

}  // namespace

Outcome run_trial(const Instance& instance, const RunSpec& spec, std::optional<std::int64_t> work) {
  const auto began = std::chrono::steady_clock::now();
  Improvements improvements;
  const RunResult result = solve(Problem(instance), spec, {.limits = {work}, .listener = &improvements});
  const Score& score = result.score;
  std::erase_if(improvements.all, [&score](const Improvement& one) {
    return one.cost > score.cost * (1 + widest_target) * (1 + cost_noise);
  });
  return {.cost = score.cost,
          .vehicles = score.vehicles,
          .excess_vehicles = score.fitness.excess_vehicles,
          .work = result.record.work,
          .seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count(),
          .improvements = std::move(improvements.all)};
}

std::optional<std::int64_t> work_to_target(const Outcome& outcome, double target) {
  for (const Improvement& one : outcome.improvements) {
    if (one.cost <= target * (1 + cost_noise)) return one.work;
  }
  return std::nullopt;
}

}  // namespace hazroute
