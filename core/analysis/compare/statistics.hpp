// The statistics of a study. None assumes a normal distribution: costs pile up on the best one.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace hazroute {

struct Spread {
  double least = 0;
  double lower_quartile = 0;
  double median = 0;
  double upper_quartile = 0;
  double most = 0;
  double mean = 0;
};

// Quartiles interpolate between neighbours, as R and spreadsheets do. There must be a value.
Spread spread_of(std::vector<double> values);

struct Interval {
  double low = 0;
  double high = 0;
};

struct PairedTest {
  // How many differences are below 0, at 0 and above it.
  std::int32_t lower = 0;
  std::int32_t tied = 0;
  std::int32_t higher = 0;
  double positive_ranks = 0;  // W+
  double p = 1;               // Two-sided.
  // Hodges and Lehmann's estimate of the differences that are not 0, and its 95% interval from six of them
  // on.
  double shift = 0;
  std::optional<Interval> interval{};
};

// Wilcoxon's signed-rank test. Zeros are left out and equal sizes share their mean rank. The p-value is
// exact, also with ties, in time cubic in the count. Sizes within `tolerance` of each other are equal.
PairedTest signed_rank_test(std::span<const double> differences, double tolerance = 0);

// Holm's correction for making several tests, in the order given.
std::vector<double> holm_adjusted(std::span<const double> p_values);

}  // namespace hazroute
