// What the runs on one instance add up to: distributions, paired tests and times to a target.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/compare/design.hpp"
#include "analysis/compare/statistics.hpp"
#include "analysis/compare/trial.hpp"

namespace hazroute {

inline constexpr double significance = 0.05;

struct VariantReport {
  std::optional<Spread> cost{};  // Of the runs that keep the fleet limit.
  std::int32_t over_limit = 0;
  double mean_work = 0;
  double mean_seconds = 0;
  std::int32_t best_trial = 0;
};

// A factor's value, with the mean cost of all runs that have it.
struct Level {
  double value = 0;
  std::string words{};
  std::vector<std::int32_t> variants{};
  double mean_cost = 0;
};

struct Effect {
  std::string factor{};
  std::vector<Level> levels{};  // Rising.
};

// Two variants, or a factor's lowest and highest level, seed by seed.
struct Contrast {
  std::string first{};
  std::string second{};
  // Of the second less the first. Vehicles over the limit come before any cost.
  PairedTest test{};
  // On these many seeds the vehicles over the limit decided; the test's shift then means nothing.
  std::int32_t decided_by_fleet = 0;
  double adjusted_p = 1;  // For all the contrasts of the study.
};

struct Report {
  std::int32_t seeds = 0;
  std::vector<VariantReport> variants{};  // Empty without a seed.
  std::optional<double> best_cost{};      // Within the fleet limit.
  std::vector<Effect> effects{};
};

// In all of these, `outcomes` are those of the first trials, for a whole number of seeds, and none failed.
Report report_on(const Design& design, std::span<const Outcome> outcomes);
std::vector<Contrast> contrasts_of(const Design& design, std::span<const Outcome> outcomes);

enum class Clock : std::uint8_t { work, seconds };

// Of the variant's runs that reached the target, rising. A run's seconds are spread evenly over its work.
std::vector<double> times_to_target(const Design& design, std::span<const Outcome> outcomes,
                                    std::int32_t variant, double target, Clock clock);
// When half of all `runs` had reached it; those that never did still count.
std::optional<double> median_time(std::span<const double> times, std::int32_t runs);

}  // namespace hazroute
