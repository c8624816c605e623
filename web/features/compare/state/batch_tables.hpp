// A batch laid out as the paper's tables: its figure, ours, the best known cost and the gaps.
#pragma once

#include <vector>

#include "features/compare/state/batch.hpp"
#include "features/compare/state/figure_table.hpp"

namespace hazroute::web {

// Tables 2 and 3, or with conflicts Table 1; then all other files. Only those that have rows.
std::vector<FigureTable> paper_tables(const Batch& batch);

// One row for each file.
FigureTable files_table(const Batch& batch);

// "Ours: preset paper, seed 1.", and whose the other figures are.
std::string batch_credit(const Batch& batch);

}  // namespace hazroute::web
