// What an experiment shows, and what it does not, in sentences and tables.
#pragma once

#include <string>
#include <vector>

#include "features/compare/state/experiment.hpp"
#include "features/compare/state/figure_table.hpp"
#include "proof/prove.hpp"

namespace hazroute::web {

// "850", "45 k", "1.2 M".
std::string work_words(double work);
std::string time_words(double time, Clock clock);
// "p = 0.041", "p < 0.001". Never rounded across the level of significance.
std::string p_words(double p);

struct Conclusion {
  std::string headline{};
  std::string evidence{};
  bool significant = false;
};

Conclusion conclusion_of(const Contrast& contrast, const drawing::Units& units);

// "Waste round · 20 seeds from 1 · 200 k work each".
std::string design_words(const Experiment& experiment);
// How far above the bound each variant's median lies.
std::string bound_words(const Experiment& experiment, const Proof& proof);
// The test that was used, and the limits of what it says.
std::string caveat_words(const Experiment& experiment);

// One row for each run, with all its settings.
FigureTable runs_table(const Experiment& experiment);
// The variants, then the tests.
std::vector<FigureTable> summary_tables(const Experiment& experiment);

}  // namespace hazroute::web
