#include "analysis/compare/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include <gmock/gmock.h>

#include "analysis/compare/report.hpp"
#include "model/error.hpp"
#include "model/random.hpp"

namespace hazroute {
namespace {

using testing::DoubleEq;
using testing::ElementsAre;

TEST(Spread, InterpolatesQuartilesAsSpreadsheetsDo) {
  // Sorted 1 2 4 8: the quartiles stand at 0.75, 1.5 and 2.25 places.
  const Spread spread = spread_of({8, 1, 4, 2});
  EXPECT_THAT((std::vector{spread.least, spread.lower_quartile, spread.median, spread.upper_quartile,
                           spread.most, spread.mean}),
              ElementsAre(1, 1.75, 3, 5, 8, 3.75));
  EXPECT_EQ(spread_of({7}).upper_quartile, 7);
}

// The example in SciPy's manual for scipy.stats.wilcoxon: Darwin's maize.
TEST(SignedRankTest, GivesThePublishedResultForDarwinsMaize) {
  const PairedTest test =
      signed_rank_test(std::vector<double>{6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75});
  EXPECT_EQ(test.positive_ranks, 120 - 24);
  EXPECT_DOUBLE_EQ(test.p, 0.041259765625);
  EXPECT_EQ(test.lower, 2);
  EXPECT_EQ(test.higher, 13);
}

// The example of R's wilcox.test: V = 40, p = 0.03906.
TEST(SignedRankTest, GivesThePublishedResultForTheDepressionScores) {
  const PairedTest test =
      signed_rank_test(std::vector{0.952, -0.147, 1.022, 0.43, 0.62, 0.59, 0.49, -0.08, 0.01});
  EXPECT_EQ(test.positive_ranks, 40);
  EXPECT_DOUBLE_EQ(test.p, 20.0 / 512);
  // Of 512 sign patterns, 10 have W ≤ 5 and 14 have W ≤ 6, so the interval runs from the sixth least Walsh
  // mean (−0.147, −0.1135, −0.08, −0.0685, −0.035, 0.01) to the sixth largest (1.022, 0.987, 0.952, 0.821,
  // 0.806, 0.786).
  ASSERT_TRUE(test.interval);
  EXPECT_NEAR(test.interval->low, 0.01, 1e-12);
  EXPECT_NEAR(test.interval->high, 0.786, 1e-12);
}

TEST(SignedRankTest, EstimatesTheShiftAsTheMedianOfWalshMeans) {
  // 1, 1.5, 2, 5, 5.5, 9.
  EXPECT_EQ(signed_rank_test(std::vector<double>{1, 2, 9, 0}).shift, 3.5);
}

TEST(SignedRankTest, NeedsSixDifferencesForFivePercent) {
  const PairedTest five = signed_rank_test(std::vector<double>{1, 2, 3, 4, 5, 0, 0});
  EXPECT_EQ(five.p, 2.0 / 32);
  EXPECT_EQ(five.tied, 2);
  EXPECT_FALSE(five.interval);
  const PairedTest six = signed_rank_test(std::vector<double>{1, 2, 3, 4, 5, 6});
  EXPECT_EQ(six.p, 2.0 / 64);
  EXPECT_EQ(six.interval.value().low, 1);
  EXPECT_EQ(six.interval.value().high, 6);
}

TEST(SignedRankTest, TakesRoundingNoiseForATie) {
  const PairedTest test = signed_rank_test(std::vector<double>(20, 1e-13), 1e-9);
  EXPECT_EQ(test.tied, 20);
  EXPECT_EQ(test.p, 1);
}

double p_by_all_sign_patterns(std::vector<double> differences) {
  std::erase(differences, 0.0);
  const auto signed_sum = [&](const auto& positive) {
    double sum = 0;
    for (std::size_t i = 0; i < differences.size(); ++i) {
      double rank = 0.5;
      for (const double other : differences) {
        const double size = std::abs(differences[i]);
        rank += std::abs(other) < size ? 1 : (std::abs(other) == size ? 0.5 : 0);
      }
      sum += positive(i) ? rank : -rank;
    }
    return std::abs(sum);
  };
  const double seen = signed_sum([&](std::size_t i) { return differences[i] > 0; });
  double extreme = 0;
  for (unsigned signs = 0; signs < 1U << differences.size(); ++signs) {
    if (signed_sum([signs](std::size_t i) { return ((signs >> i) & 1U) != 0; }) >= seen) ++extreme;
  }
  return extreme / (1U << differences.size());
}

TEST(SignedRankTest, AgreesWithBruteForceWhenThereAreTiesAndZeros) {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    std::vector<double> differences(random.between(1, 9));
    for (double& one : differences) one = random.between(-2, 4);
    EXPECT_DOUBLE_EQ(signed_rank_test(differences).p, p_by_all_sign_patterns(differences))
        << testing::PrintToString(differences);
  }
}

TEST(SignedRankTest, StaysExactAtTheMostSeeds) {
  std::vector<double> differences;
  for (int size = 1; size <= most_seeds; ++size) differences.push_back(size);
  EXPECT_DOUBLE_EQ(signed_rank_test(differences).p, std::pow(0.5, most_seeds - 1));
}

TEST(Holm, MultipliesByFallingCountsAndNeverFalls) {
  // 0.005 × 4, 0.01 × 3, 0.03 × 2, and 0.04 × 1 raised to the one before it.
  EXPECT_THAT(holm_adjusted(std::vector{0.01, 0.04, 0.03, 0.005}),
              ElementsAre(DoubleEq(0.03), DoubleEq(0.06), DoubleEq(0.06), DoubleEq(0.02)));
  EXPECT_THAT(holm_adjusted(std::vector{0.6, 0.7}), ElementsAre(1, 1));
}

TEST(LatinSquare, HasEachPairOfLevelsOnceAndThePapersOwnChoice) {
  const Design design = latin_square_design();
  ASSERT_EQ(design.variants.size(), 9);
  std::set<std::pair<double, double>> pairs[3];
  for (const Variant& variant : design.variants) {
    const Parameters& one = variant.settings.parameters;
    pairs[0].emplace(one.generations, one.population);
    pairs[1].emplace(one.generations, one.local_search_rate);
    pairs[2].emplace(one.population, one.local_search_rate);
  }
  for (const auto& seen : pairs) EXPECT_EQ(seen.size(), 9);
  EXPECT_EQ(design.variants[4].settings, preset_settings(Preset::paper));
}

TEST(Design, GoesSeedBySeedAndEqualWorkLiftsTheLastGeneration) {
  Design design = delta_design(preset_settings(Preset::paper));
  design.first_seed = 7;
  EXPECT_EQ(trial_name(design, 3), "Δ on, seed 8");
  EXPECT_FALSE(trial_spec(design, 2).settings.parameters.population_management);
  EXPECT_EQ(trial_spec(design, 2).settings.parameters.generations, 20);
  design.work = 1000;
  EXPECT_EQ(trial_spec(design, 2).settings.parameters.generations, 0);
}

TEST(Design, RefusesValuesThatMakeNoStudy) {
  const Settings paper = preset_settings(Preset::paper);
  EXPECT_THROW(setting_design(paper, "population", {"10"}), InputError);
  EXPECT_THROW(setting_design(paper, "population", {"10", "10.0"}), InputError);
  EXPECT_THROW(setting_design(paper, "population", {"10", "0"}), InputError);
  EXPECT_THROW(setting_design(paper, "colour", {"1", "2"}), InputError);
}

TEST(Report, LetsACheapPlanOverTheFleetLimitLose) {
  const Design design = packer_design(preset_settings(Preset::paper));
  std::vector<Outcome> outcomes;
  for (int seed = 0; seed < 6; ++seed) {
    outcomes.push_back({.cost = 50.0 + seed, .excess_vehicles = 1});
    outcomes.push_back({.cost = 100});
  }
  const Report report = report_on(design, outcomes);
  EXPECT_EQ(report.best_cost, 100);
  EXPECT_EQ(report.variants[0].over_limit, 6);
  EXPECT_FALSE(report.variants[0].cost);
  const Contrast contrast = contrasts_of(design, outcomes).at(0);
  EXPECT_EQ(contrast.test.lower, 6);
  EXPECT_EQ(contrast.decided_by_fleet, 6);
  EXPECT_EQ(contrast.adjusted_p, 2.0 / 64);
}

TEST(Report, FindsTheOneFactorThatMattersAndCorrectsForThreeTests) {
  const Design design = latin_square_design();
  std::vector<Outcome> outcomes;
  for (int seed = 0; seed < 8; ++seed) {
    for (const Variant& variant : design.variants) {
      outcomes.push_back({.cost = 100.0 + seed - variant.settings.parameters.population});
    }
  }
  const Report report = report_on(design, outcomes);
  EXPECT_DOUBLE_EQ(report.effects.at(1).levels.at(2).mean_cost, 103.5 - 40);
  EXPECT_DOUBLE_EQ(report.effects.at(0).levels.at(0).mean_cost, 103.5 - 70.0 / 3);
  const std::vector<Contrast> contrasts = contrasts_of(design, outcomes);
  ASSERT_EQ(contrasts.size(), 3);
  EXPECT_EQ(contrasts[0].test.tied, 8);
  EXPECT_EQ(contrasts[2].test.tied, 8);
  EXPECT_DOUBLE_EQ(contrasts[1].test.shift, -30);
  EXPECT_DOUBLE_EQ(contrasts[1].adjusted_p, 3 * 2.0 / 256);
}

TEST(TimeToTarget, CountsTheRunsThatNeverGetThere) {
  const Design design = delta_design({});
  const Outcome quick{.work = 100, .seconds = 2, .improvements = {{10, 105}, {30, 100}}};
  const Outcome never{.work = 100, .seconds = 2, .improvements = {{20, 104}}};
  const std::vector outcomes{quick, quick, never, quick, never, never};
  EXPECT_THAT(times_to_target(design, outcomes, 0, 105, Clock::work), ElementsAre(10, 20, 20));
  EXPECT_THAT(times_to_target(design, outcomes, 0, 100, Clock::seconds), ElementsAre(DoubleEq(0.6)));
  EXPECT_EQ(median_time(times_to_target(design, outcomes, 0, 100, Clock::work), 3), std::nullopt);
  EXPECT_EQ(median_time(times_to_target(design, outcomes, 1, 100, Clock::work), 3), 30);
}

}  // namespace
}  // namespace hazroute
