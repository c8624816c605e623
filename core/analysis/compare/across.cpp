#include "analysis/compare/across.hpp"

#include <algorithm>

namespace hazroute {

double percent_above(double cost, double reference) {
  return reference > 0 ? 100 * (cost - reference) / reference : 0;
}

InstanceResult instance_result(const Design& design, std::span<const Outcome> outcomes,
                               std::optional<double> best_known) {
  if (outcomes.empty()) return {};
  const Report report = report_on(design, outcomes);
  const auto cheaper = [](const Outcome& a, const Outcome& b) { return a.cost < b.cost; };
  const double cheapest = std::min_element(outcomes.begin(), outcomes.end(), cheaper)->cost;
  InstanceResult result{best_known.value_or(report.best_cost.value_or(cheapest))};
  for (std::size_t variant = 0; variant < report.variants.size(); ++variant) {
    const VariantReport& own = report.variants[variant];
    VariantMean mean{.seconds = own.mean_seconds, .over_limit = own.over_limit, .best_trial = own.best_trial};
    for (std::size_t trial = variant; trial < outcomes.size(); trial += report.variants.size()) {
      mean.cost += outcomes[trial].cost / report.seeds;
      mean.vehicles += static_cast<double>(outcomes[trial].vehicles) / report.seeds;
      mean.excess_vehicles += outcomes[trial].excess_vehicles;
    }
    mean.gap = percent_above(mean.cost, result.reference);
    result.variants.push_back(mean);
  }
  return result;
}

// Each instance stands in for a seed, with its reference as the cost 100.
std::vector<Contrast> contrasts_across(const Design& design, std::span<const InstanceResult> results) {
  std::vector<Outcome> relative;
  for (const InstanceResult& result : results) {
    for (const VariantMean& mean : result.variants)
      relative.push_back({.cost = 100 + mean.gap, .excess_vehicles = mean.excess_vehicles});
  }
  return contrasts_of(design, relative);
}

}  // namespace hazroute
