#include "features/compare/state/paper_tables.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "features/compare/state/study_words.hpp"

namespace hazroute::web {
namespace {

struct PaperTable {
  std::int32_t number = 0;
  std::int32_t first_class = 0;
  std::int32_t last_class = 0;
  const char* title = "";
  const char* note = "";
};

constexpr PaperTable table_1{
    1, 1, 5, "Table 1: conflicts, unlimited fleet, means over classes 1 to 5",
    "The paper's conflicts were never published, so the two sides solve different instances. The best known "
    "costs are without conflicts, within the fleet limit. The paper's figure needs all five files of a "
    "group."};
constexpr PaperTable table_2{2, 1, 1, "Table 2: class 1, routing alone", ""};
constexpr PaperTable table_3{3, 2, 5, "Table 3: means over classes 2 to 5",
                             "The paper gives only means, so its figure needs all four files of a group."};

// Means over one file or several.
struct Figures {
  double best_known = 0;
  std::optional<PaperFigure> paper{};
  std::optional<PaperFigure> ours{};  // Once all of them have a plan.
  std::int32_t over_limit = 0;
};

double gap(double cost, double best_known) {
  return std::abs(cost - best_known) < printed_precision ? 0 : 100 * (cost - best_known) / best_known;
}

// One variant of a study.
struct Ours {
  const Study& study;
  std::int32_t variant = 0;

  [[nodiscard]] const std::vector<StudyInstance>& files() const { return study.instances(); }
  // Null while the file has no result.
  [[nodiscard]] const VariantMean* mean_of(std::int32_t file) const {
    const std::vector<VariantMean>& means = study.results()[file].variants;
    return means.empty() ? nullptr : &means[variant];
  }
  void link_to_run(FigureRow& row, std::int32_t file) const {
    const VariantMean* mean = mean_of(file);
    row.run = {file, mean != nullptr ? mean->best_trial : variant};
    row.troubled = !study.runs()[file].error.empty() || (mean != nullptr && mean->over_limit > 0);
  }
};

Figures figures_of(const Ours& ours, const std::vector<std::int32_t>& files) {
  Figures figures{.ours = PaperFigure()};
  for (const std::int32_t file : files) {
    figures.best_known += ours.files()[file].benchmark->best_known / count_of(files);
    const VariantMean* mean = ours.mean_of(file);
    if (mean == nullptr) figures.ours.reset();
    if (mean != nullptr) figures.over_limit += mean->over_limit;
    if (!figures.ours) continue;
    figures.ours->cost += mean->cost / count_of(files);
    figures.ours->seconds += mean->seconds / count_of(files);
  }
  return figures;
}

std::string over_limit_words(std::int32_t runs) {
  return runs > 0 ? std::to_string(runs) + " over the fleet limit" : "";
}

FigureRow row_of(std::string name, const Figures& figures, std::string remark) {
  FigureRow row{.cells = {std::move(name), two_decimals(figures.best_known)},
                .troubled = figures.over_limit > 0};
  for (const std::optional<PaperFigure>& side : {figures.paper, figures.ours}) {
    row.cells.push_back(side ? two_decimals(side->cost) : "–");
    row.cells.push_back(side ? two_decimals(gap(side->cost, figures.best_known)) : "–");
    row.cells.push_back(side ? two_decimals(side->seconds) : "–");
  }
  row.cells.push_back(std::move(remark));
  return row;
}

FigureRow file_row(const Ours& ours, std::int32_t file, std::string name, const Figures& figures) {
  FigureRow row = row_of(std::move(name), figures, remark_on(ours.study, file));
  ours.link_to_run(row, file);
  return row;
}

// Of whole groups that all have the paper's figure, or all lack it.
void add_mean_row(FigureTable& table, const std::vector<Figures>& groups) {
  if (groups.size() < 2) return;
  double theirs = 0;
  double ours = 0;
  std::int32_t over_limit = 0;
  bool solved = true;
  for (const Figures& one : groups) {
    if (one.paper) theirs += gap(one.paper->cost, one.best_known) / count_of(groups);
    if (one.ours) ours += gap(one.ours->cost, one.best_known) / count_of(groups);
    solved = solved && one.ours;
    over_limit += one.over_limit;
  }
  table.rows.push_back({.cells = {std::to_string(groups.size()) + " groups", "", "",
                                  groups[0].paper ? two_decimals(theirs) : "–", "", "",
                                  solved ? two_decimals(ours) : "–", "", over_limit_words(over_limit)},
                        .total = true,
                        .troubled = over_limit > 0});
}

// Marks the files that it takes. Of several with the same content it takes the first.
FigureTable paper_table(const Ours& ours, const PaperTable& layout, std::vector<bool>& taken) {
  std::map<std::int32_t, std::map<std::int32_t, std::int32_t>> by_group_and_class;
  for (std::int32_t file = 0; file < count_of(ours.files()); ++file) {
    const std::optional<Benchmark>& one = ours.files()[file].benchmark;
    if (!one || one->item_class < layout.first_class || one->item_class > layout.last_class) continue;
    taken[file] = by_group_and_class[one->group].emplace(one->item_class, file).second;
  }
  FigureTable table{layout.title,
                    {{"Group", true},
                     {"Best known"},
                     {"Paper"},
                     {"Gap %", false, true},
                     {"s", false, true},
                     {"Ours"},
                     {"Gap %"},
                     {"s", false, true},
                     {"", true, true}},
                    {},
                    layout.note};
  std::vector<Figures> whole_groups;
  for (const auto& [group, by_class] : by_group_and_class) {
    std::vector<std::int32_t> files;
    for (const auto& entry : by_class) files.push_back(entry.second);
    Figures figures = figures_of(ours, files);
    figures.paper = paper_figure(layout.number, group);
    if (!whole_groups.empty() && whole_groups[0].paper && !figures.paper) {
      add_mean_row(table, std::exchange(whole_groups, {}));
    }
    const bool whole = count_of(files) == layout.last_class - layout.first_class + 1;
    if (whole) whole_groups.push_back(figures);
    if (whole && files.size() == 1) {
      table.rows.push_back(file_row(ours, files[0], std::to_string(group), figures));
      continue;
    }
    if (whole) {
      table.rows.push_back(row_of(std::to_string(group), figures, over_limit_words(figures.over_limit)));
      table.rows.back().folds = group;
    }
    for (const auto& [item_class, file] : by_class) {
      const std::string name = std::to_string(group) + ", class " + std::to_string(item_class);
      table.rows.push_back(file_row(ours, file, name, figures_of(ours, {file})));
      if (whole) table.rows.back().folded_in = group;
    }
  }
  add_mean_row(table, whole_groups);
  return table;
}

FigureTable other_files(const Ours& ours, const std::vector<bool>& taken) {
  FigureTable table{
      "Other files",
      {{"File", true}, {"Ours"}, {"Vehicles"}, {"s", false, true}, {"", true, true}},
      {},
      "These are copies, or none of Iori's instances as published. Files are known by content."};
  for (std::int32_t file = 0; file < count_of(taken); ++file) {
    if (taken[file]) continue;
    const VariantMean* mean = ours.mean_of(file);
    FigureRow row{{ours.files()[file].name, "–", "–", "–", remark_on(ours.study, file)}};
    if (mean != nullptr) {
      row.cells[1] = two_decimals(mean->cost);
      row.cells[2] = cost_text(std::round(mean->vehicles * 10) / 10);
      row.cells[3] = two_decimals(mean->seconds);
    }
    ours.link_to_run(row, file);
    table.rows.push_back(std::move(row));
  }
  return table;
}

}  // namespace

std::vector<FigureTable> paper_tables(const Study& study) {
  const std::vector<StudyInstance>& files = study.instances();
  if (study.single() || std::none_of(files.begin(), files.end(), [](auto& one) { return one.benchmark; }))
    return {};
  const std::vector<Variant>& variants = study.design().variants;
  std::vector<FigureTable> tables;
  for (std::int32_t variant = 0; variant < count_of(variants); ++variant) {
    if (variants[variant].options != InstanceOptions()) continue;
    std::vector<bool> taken(files.size());
    const std::size_t first = tables.size();
    for (const PaperTable& layout :
         study.design().add_hazards ? std::vector{table_1} : std::vector{table_2, table_3})
      tables.push_back(paper_table({study, variant}, layout, taken));
    tables.push_back(other_files({study, variant}, taken));
    if (variants.size() == 1) continue;
    for (FigureTable& table : std::span(tables).subspan(first)) table.title += " · " + variants[variant].name;
  }
  std::erase_if(tables, [](const FigureTable& table) { return table.rows.empty(); });
  return tables;
}

std::string paper_tables_credit(const Study& study) {
  return "Ours: " + design_words(study) +
         (study.trials().claimed() ? ", from a link and not run again" : "") +
         ". Gaps are to the best known cost; a run over the fleet limit stays in the means. " +
         published_credit();
}

}  // namespace hazroute::web
