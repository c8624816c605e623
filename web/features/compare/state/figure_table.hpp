// A table of results as text, for the screen, CSV and LaTeX alike.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace hazroute::web {

struct FigureColumn {
  std::string name{};
  bool words = false;  // Else numbers, which stand at the right.
  bool minor = false;  // A narrow screen leaves it out.
};

struct StudyRun {
  std::int32_t instance = 0;
  std::int32_t trial = 0;  // Among that instance's.
};

struct FigureRow {
  std::vector<std::string> cells{};  // One for each column. Numbers have no separators.
  std::optional<StudyRun> run{};     // The one that it opens.
  // A row of means that folds the rows after it, or one of those. LaTeX has only the first kind.
  std::optional<std::int32_t> folds{};
  std::optional<std::int32_t> folded_in{};
  bool total = false;
  bool troubled = false;
};

struct FigureTable {
  std::string title{};
  std::vector<FigureColumn> columns{};
  std::vector<FigureRow> rows{};
  std::string note{};
};

// A cost for a table of data: to four decimals, without the noise of adding up legs.
std::string cost_text(double cost);

// The header and the rows.
std::string table_csv(const FigureTable& table);

// One `table` for each; they need no package.
std::string tables_latex(std::span<const FigureTable> tables);
// Prints as it reads, and runs nothing.
std::string latex_text(std::string_view text);

}  // namespace hazroute::web
