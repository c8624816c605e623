#include "analysis/compare/report.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace hazroute {
namespace {

VariantReport variant_report(std::span<const Outcome> outcomes, std::int32_t variant, std::int32_t variants) {
  const auto rank = [](const Outcome& one) { return std::pair(one.excess_vehicles, one.cost); };
  const std::int32_t seeds = count_of(outcomes) / variants;
  VariantReport report{.best_trial = variant};
  std::vector<double> costs;
  for (std::int32_t trial = variant; trial < count_of(outcomes); trial += variants) {
    const Outcome& outcome = outcomes[trial];
    if (outcome.feasible()) costs.push_back(outcome.cost);
    if (rank(outcome) < rank(outcomes[report.best_trial])) report.best_trial = trial;
    report.mean_work += static_cast<double>(outcome.work) / seeds;
    report.mean_seconds += outcome.seconds / seeds;
  }
  report.over_limit = seeds - count_of(costs);
  if (!costs.empty()) report.cost = spread_of(std::move(costs));
  return report;
}

// "NG" for "Generations (NG)".
std::string short_label(const Setting& setting) {
  const std::string_view label = setting.label;
  const std::size_t open = label.find('(');
  return std::string(label.ends_with(')') ? label.substr(open + 1, label.size() - open - 2) : label);
}

std::vector<Effect> effects_of(const Design& design, std::span<const Outcome> outcomes) {
  const std::int32_t variants = count_of(design.variants);
  const std::int32_t seeds = count_of(outcomes) / variants;
  std::vector<Effect> effects;
  for (const std::string& name : design.factors) {
    const Setting* setting = find_setting(name);
    if (setting == nullptr) continue;
    std::map<double, Level> levels;
    for (std::int32_t variant = 0; variant < variants; ++variant) {
      const Parameters& parameters = design.variants[variant].settings.parameters;
      Level& level = levels[setting->get(parameters)];
      level.value = setting->get(parameters);
      level.words = setting_words(*setting, parameters);
      level.variants.push_back(variant);
      for (std::int32_t seed = 0; seed < seeds; ++seed) {
        level.mean_cost += outcomes[seed * variants + variant].cost;
      }
    }
    Effect effect{short_label(*setting)};
    for (auto& [value, level] : levels) {
      level.mean_cost /= seeds * count_of(level.variants);
      effect.levels.push_back(std::move(level));
    }
    effects.push_back(std::move(effect));
  }
  return effects;
}

struct Side {
  std::string name;
  std::vector<std::int32_t> variants;
};

// The mean cost and the mean vehicles over the limit.
std::pair<double, double> means_of(const Side& side, std::span<const Outcome> of_seed) {
  double cost = 0;
  double excess = 0;
  for (const std::int32_t variant : side.variants) {
    cost += of_seed[variant].cost;
    excess += of_seed[variant].excess_vehicles;
  }
  return {cost / count_of(side.variants), excess / count_of(side.variants)};
}

Contrast contrast(const Side& first, const Side& second, std::span<const Outcome> outcomes,
                  std::size_t variants) {
  double dearest = 1e-300;
  for (const Outcome& outcome : outcomes) dearest = std::max(dearest, outcome.cost);
  // Even shared among all variants, one vehicle outweighs any difference in cost.
  const double price_of_vehicle = 4 * most_variants * dearest;
  Contrast result{first.name, second.name};
  std::vector<double> differences;
  for (std::size_t start = 0; start < outcomes.size(); start += variants) {
    const auto [first_cost, first_excess] = means_of(first, outcomes.subspan(start));
    const auto [second_cost, second_excess] = means_of(second, outcomes.subspan(start));
    if (second_excess != first_excess) ++result.decided_by_fleet;
    differences.push_back(second_cost - first_cost + price_of_vehicle * (second_excess - first_excess));
  }
  result.test = signed_rank_test(differences, dearest * cost_noise);
  return result;
}

}  // namespace

Report report_on(const Design& design, std::span<const Outcome> outcomes) {
  const std::int32_t variants = count_of(design.variants);
  Report report{.seeds = count_of(outcomes) / variants};
  if (report.seeds == 0) return report;
  for (std::int32_t variant = 0; variant < variants; ++variant) {
    report.variants.push_back(variant_report(outcomes, variant, variants));
    if (const std::optional<Spread>& cost = report.variants.back().cost) {
      report.best_cost = std::min(cost->least, report.best_cost.value_or(cost->least));
    }
  }
  report.effects = effects_of(design, outcomes);
  return report;
}

std::vector<Contrast> contrasts_of(const Design& design, std::span<const Outcome> outcomes) {
  std::vector<Contrast> contrasts;
  if (outcomes.empty()) return contrasts;
  for (const Effect& effect : effects_of(design, outcomes)) {
    const auto side = [&](const Level& level) {
      return Side{effect.factor + " " + level.words, level.variants};
    };
    contrasts.push_back(
        contrast(side(effect.levels.front()), side(effect.levels.back()), outcomes, design.variants.size()));
  }
  for (std::int32_t variant = 1; design.factors.empty() && variant < count_of(design.variants); ++variant) {
    contrasts.push_back(contrast({design.variants[0].name, {0}}, {design.variants[variant].name, {variant}},
                                 outcomes, design.variants.size()));
  }
  std::vector<double> p_values;
  for (const Contrast& one : contrasts) p_values.push_back(one.test.p);
  for (std::size_t index = 0; const double p : holm_adjusted(p_values)) contrasts[index++].adjusted_p = p;
  return contrasts;
}

std::vector<double> times_to_target(const Design& design, std::span<const Outcome> outcomes,
                                    std::int32_t variant, double target, Clock clock) {
  std::vector<double> times;
  for (std::size_t trial = variant; trial < outcomes.size(); trial += design.variants.size()) {
    const Outcome& outcome = outcomes[trial];
    const double pace = clock == Clock::work
                            ? 1
                            : outcome.seconds / static_cast<double>(std::max<std::int64_t>(outcome.work, 1));
    if (const auto work = work_to_target(outcome, target)) times.push_back(static_cast<double>(*work) * pace);
  }
  std::sort(times.begin(), times.end());
  return times;
}

std::optional<double> median_time(std::span<const double> times, std::int32_t runs) {
  const std::int32_t half = (runs + 1) / 2;
  return half > 0 && count_of(times) >= half ? std::optional(times[half - 1]) : std::nullopt;
}

}  // namespace hazroute
