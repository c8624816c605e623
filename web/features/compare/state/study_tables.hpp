// A study's figures as tables, for the screen, CSV and LaTeX.
#pragma once

#include <vector>

#include "features/compare/state/figure_table.hpp"
#include "features/compare/state/study.hpp"

namespace hazroute::web {

// One row for each run, with all its settings, and one for each instance that has none.
FigureTable runs_table(const Study& study);
// One row for each instance, with each variant's mean gap; then their means.
FigureTable instances_table(const Study& study);
// The variants of a single instance, or else the instances; then the tests.
std::vector<FigureTable> summary_tables(const Study& study);

}  // namespace hazroute::web
