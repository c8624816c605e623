// What a study adds up to across instances. Their costs differ in scale, so each is taken relative to its
// best.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "analysis/compare/report.hpp"

namespace hazroute {

// One variant on one instance, over the seeds. Runs over the fleet limit stay in the means.
struct VariantMean {
  double cost = 0;
  double gap = 0;  // In per cent above the instance's reference.
  double vehicles = 0;
  double seconds = 0;
  std::int32_t over_limit = 0;       // Runs.
  std::int32_t excess_vehicles = 0;  // Of all runs together.
  std::int32_t best_trial = 0;
};

struct InstanceResult {
  // The best known cost; without one the least of any run, where those within the fleet limit come first.
  double reference = 0;
  std::vector<VariantMean> variants{};  // Empty without a seed.
};

double percent_above(double cost, double reference);

// `outcomes` are as for report_on.
InstanceResult instance_result(const Design& design, std::span<const Outcome> outcomes,
                               std::optional<double> best_known);

// Paired by instance, in points of gap. Instances without a seed are left out.
std::vector<Contrast> contrasts_across(const Design& design, std::span<const InstanceResult> results);

}  // namespace hazroute
