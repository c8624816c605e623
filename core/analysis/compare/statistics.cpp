#include "analysis/compare/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/units.hpp"

namespace hazroute {
namespace {

double quantile(const std::vector<double>& sorted, double share) {
  const double place = share * (count_of(sorted) - 1);
  const auto below = static_cast<std::int32_t>(place);
  const std::int32_t above = std::min(below + 1, count_of(sorted) - 1);
  return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
}

// For each total, the chance that the ranks that a fair coin picks add up to no more.
std::vector<double> chances_up_to(const std::vector<std::int32_t>& ranks) {
  std::vector<double> chances{1};
  for (const std::int32_t rank : ranks) {
    chances.resize(chances.size() + rank);
    for (std::int32_t total = count_of(chances) - 1; total >= 0; --total) {
      chances[total] = (chances[total] + (total >= rank ? chances[total - rank] : 0)) / 2;
    }
  }
  std::partial_sum(chances.begin(), chances.end(), chances.begin());
  return chances;
}

// Doubled, so that the mean rank of a tie is whole.
std::vector<std::int32_t> doubled_ranks(const std::vector<double>& by_size, double tolerance) {
  std::vector<std::int32_t> ranks;
  for (std::int32_t first = 0, past = 0; first < count_of(by_size); first = past) {
    while (past < count_of(by_size) && std::abs(by_size[past]) - std::abs(by_size[first]) <= tolerance)
      ++past;
    ranks.resize(past, first + 1 + past);
  }
  return ranks;
}

void estimate_shift(const std::vector<double>& differences, PairedTest& test) {
  std::vector<double> means;  // Walsh's: of every two differences, and of each with itself.
  for (std::size_t i = 0; i < differences.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) means.push_back((differences[i] + differences[j]) / 2);
  }
  std::sort(means.begin(), means.end());
  test.shift = quantile(means, 0.5);

  std::vector<std::int32_t> ranks(differences.size());
  std::iota(ranks.begin(), ranks.end(), 1);
  const std::vector<double> chances = chances_up_to(ranks);
  const auto outside = std::lower_bound(chances.begin(), chances.end(), 0.025) - chances.begin();
  if (outside > 0) test.interval = {means[outside - 1], means[count_of(means) - outside]};
}

}  // namespace

Spread spread_of(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return {values.front(),        quantile(values, 0.25),
          quantile(values, 0.5), quantile(values, 0.75),
          values.back(),         std::accumulate(values.begin(), values.end(), 0.0) / count_of(values)};
}

PairedTest signed_rank_test(std::span<const double> differences, double tolerance) {
  PairedTest test;
  std::vector<double> by_size(differences.begin(), differences.end());
  std::erase_if(by_size, [tolerance](double one) { return std::abs(one) <= tolerance; });
  test.tied = count_of(differences) - count_of(by_size);
  if (by_size.empty()) return test;
  std::sort(by_size.begin(), by_size.end(), [](double a, double b) { return std::abs(a) < std::abs(b); });

  const std::vector<std::int32_t> ranks = doubled_ranks(by_size, tolerance);
  std::int32_t positive = 0;
  std::int32_t negative = 0;
  for (std::size_t index = 0; index < ranks.size(); ++index) {
    (by_size[index] > 0 ? positive : negative) += ranks[index];
    ++(by_size[index] > 0 ? test.higher : test.lower);
  }
  test.positive_ranks = positive / 2.0;
  test.p = std::min(1.0, 2 * chances_up_to(ranks)[std::min(positive, negative)]);
  estimate_shift(by_size, test);
  return test;
}

std::vector<double> holm_adjusted(std::span<const double> p_values) {
  std::vector<std::int32_t> order(p_values.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) { return p_values[a] < p_values[b]; });
  std::vector<double> adjusted(p_values.size());
  double highest = 0;
  for (std::int32_t left = count_of(order); const std::int32_t index : order) {
    adjusted[index] = highest = std::clamp(p_values[index] * left--, highest, 1.0);
  }
  return adjusted;
}

}  // namespace hazroute
