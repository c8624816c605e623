// A study laid out as the paper's tables: its figure, ours, the best known cost and the gaps.
#pragma once

#include <vector>

#include "features/compare/state/figure_table.hpp"
#include "features/compare/state/study.hpp"

namespace hazroute::web {

// For each variant that leaves the instances alone: Tables 2 and 3, or with added classes Table 1; then all
// other files. Empty unless the study has several instances, some of them Iori's.
std::vector<FigureTable> paper_tables(const Study& study);

// How ours were found, and whose the other figures are.
std::string paper_tables_credit(const Study& study);

}  // namespace hazroute::web
